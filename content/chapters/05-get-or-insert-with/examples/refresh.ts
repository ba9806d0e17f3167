import { None } from "option-defaults";

let marketRate = 2;
const rate = None<number>();

function fetchRate(): number {
  console.log("fetching the rate");
  return marketRate;
}

console.log(rate.getOrInsertWith(fetchRate));

marketRate = 3;
rate.take();

console.log(rate.getOrInsertWith(fetchRate));
