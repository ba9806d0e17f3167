import { None, Some } from "option-defaults";

function askPhone() {
  console.log("asking the phone");
  return 80;
}

const volume = Some(65); // or None<number>()
const got = volume.unwrapOr(askPhone());
console.log(got, volume);
