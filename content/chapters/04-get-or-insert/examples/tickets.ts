import { None } from "option-defaults";

let printed = 0;

function printTicket(): number {
  console.log("printing ticket", ++printed);
  return printed;
}

const ada = None<number>();
const ben = None<number>();

for (let asked = 0; asked < 3; asked++) {
  console.log("Ada has", ada.getOrInsert(printTicket()));
}
console.log("Ben has", ben.getOrInsert(printTicket()));
