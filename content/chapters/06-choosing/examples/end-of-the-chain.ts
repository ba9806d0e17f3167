import { None, Option, Some } from "option-defaults";

function readFile(): Option<number> {
  console.log("reading the file");
  return Some(4000);
}

const flag = None<number>();
const env = Some(3000);

const port = flag
  .or(env) // already in hand
  .orElse(readFile) // takes work
  .unwrapOr(8080); // a constant

console.log("listening on", port);
