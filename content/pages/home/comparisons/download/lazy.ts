import { None, Some } from "option-defaults";

function load() {
  console.log("Downloading 40 MB...");
  return Some("fresh map");
}
const cache = Some("saved map"); // or None<string>()
console.log(cache.orElse(load));
