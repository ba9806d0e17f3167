import { None } from "option-defaults";

function findCoupon(asker: string): string | null {
  console.log(`${asker}: searching`);
  return null;
}

let variable: string | null | undefined;
const option = None<string | null>();

for (let visit = 0; visit < 2; visit++) {
  variable ??= findCoupon("variable");
  option.getOrInsertWith(() => findCoupon("Option"));
}

console.log(variable, option);
