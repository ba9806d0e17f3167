import { None, Option, Some } from "option-defaults";

function fetchFrom(source: string): Option<string> {
  console.log("asking", source);
  return Some(`${source}.png`);
}

const uploaded = None<string>();
const avatar: Option<string> = uploaded
  .or(fetchFrom("team"))
  .or(fetchFrom("stock"));

console.log(avatar);
