import { None, Some } from "option-defaults";

function load() {
  console.log("loading");
  return "English";
}

const slot = Some("French"); // or None<string>()
slot.getOrInsert(load());
console.log(slot);
