import { None, Option, Some } from "option-defaults";

function read(place: string, value?: string): Option<string> {
  console.log("reading the", place);
  return value === undefined ? None() : Some(value);
}

const editor = read("flag")
  .or(read("environment", "vim"))
  .or(read("config file", "nano"));

console.log(editor);
