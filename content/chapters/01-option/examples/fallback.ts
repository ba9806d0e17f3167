import { None, Some } from "option-defaults";

const ada = Some(80);
const ben = None<number>();

console.log("Ada hears", ada.unwrapOr(50));
console.log("Ben hears", ben.unwrapOr(50));
