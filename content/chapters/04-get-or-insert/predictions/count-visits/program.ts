import { None } from "option-defaults";

const visits = None<number>();

function visit(): void {
  let count = visits.getOrInsert(0);
  count++;
  console.log("visit", count);
}

visit();
visit();
console.log(visits);
