import { None } from "option-defaults";

function findCoupon(asker: string): string | null {
  console.log("searching for", asker);
  return null;
}

let variable: string | null | undefined;
const option = None<string | null>();

for (let visit = 0; visit < 2; visit++) {
  variable ??= findCoupon("the variable");
  option.getOrInsertWith(() => findCoupon("the Option"));
}

console.log(variable, option);
