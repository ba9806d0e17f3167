import { None, Option, Some } from "option-defaults";

function askGps(): Option<string> {
  console.log("asking the satellites");
  return None();
}

function lookUp(postcode: string): Option<string> {
  console.log("looking up", postcode);
  return Some("Leeds");
}

const town = None<string>()
  .orElse(askGps)
  .orElse(() => lookUp("LS1"));

console.log(town);
