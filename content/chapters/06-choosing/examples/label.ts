import { None, Some } from "option-defaults";

const inPounds = (pence: number) => `£${(pence / 100).toFixed(2)}`;

const tea = Some(250);
const lobster = None<number>();

console.log("tea:", tea.mapOr("ask us", inPounds));
console.log("lobster:", lobster.mapOr("ask us", inPounds));
