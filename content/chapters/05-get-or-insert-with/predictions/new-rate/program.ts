import { None } from "option-defaults";

let marketRate = 2;
const rate = None<number>();

console.log(rate.getOrInsertWith(() => marketRate));

marketRate = 3;

console.log(rate.getOrInsertWith(() => marketRate));
console.log(rate.getOrInsertWith(() => 4));
