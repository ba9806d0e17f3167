import { None, Some } from "option-defaults";

function draw(size: number) {
  console.log("drawing at", size);
  return Some("drawn");
}

const icon = Some("saved"); // or None<string>()
const spare = () => draw(64);
const got = icon.orElse(spare);
console.log(got);
