import { None, Some } from "option-defaults";

function load(name: string): string {
  console.log("loading", name);
  return name;
}

const theme = None<string>();

console.log(theme.getOrInsertWith(() => load("paper")));
console.log(theme.getOrInsertWith(() => load("ink")));
console.log(theme.or(Some(load("sepia"))));
