import { None, Some } from "option-defaults";

function findFree() {
  console.log("scanning ports");
  return 49152;
}

const port = Some(3000); // or None<number>()
const got = port.unwrapOrElse(findFree);
console.log(got, port);
