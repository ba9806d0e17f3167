import { Option, Some } from "option-defaults";

function load(name: string): Option<string> {
  console.log("loading", name);
  return Some(name);
}

const a = load("a");
const b = () => load("b");

const font = Some("serif")
  .orElse(() => a)
  .orElse(b)
  .orElse(() => load("c"));

console.log(font);
