import { None, Some } from "option-defaults";

function load() {
  console.log("loading");
  return "English";
}

const slot = Some("French"); // or None<string>()
const got = slot.getOrInsert(load());
console.log(got, slot);
