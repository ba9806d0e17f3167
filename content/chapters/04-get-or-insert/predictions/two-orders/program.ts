import { None, Some } from "option-defaults";

const first = Some(["gift"]);
const second = None<string[]>();

first.unwrapOr([]).push("fragile");
second.unwrapOr([]).push("fragile");

console.log(first.unwrapOr([]).join(" + "));
console.log(second.isSome() ? "has notes" : "no notes");
