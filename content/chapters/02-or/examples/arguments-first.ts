import { Option, Some } from "option-defaults";

function or<T>(first: Option<T>, second: Option<T>): Option<T> {
  console.log("or begins");
  return first.isSome() ? first : second;
}

function findLemon(): Option<string> {
  console.log("looking for lemon");
  return Some("lemon");
}

console.log(or(Some("orange"), findLemon()));
