import { None, Option, Some } from "option-defaults";

const stock = ["orange", "lemon"];

function find(fruit: string): Option<string> {
  console.log("looking for", fruit);
  return stock.includes(fruit) ? Some(fruit) : None();
}

const snack: Option<string> = find("apple")
  .or(find("orange"))
  .or(find("lemon"));

console.log("snack:", snack);
