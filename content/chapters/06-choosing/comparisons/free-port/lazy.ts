import { None, Some } from "option-defaults";

function scan() {
  console.log("scanning ports");
  return 49152;
}

const port = Some(3000); // or None<number>()
const got = port.unwrapOrElse(scan);
console.log(got, port);
