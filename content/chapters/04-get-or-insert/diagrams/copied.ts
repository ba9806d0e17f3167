import { None } from "option-defaults";

const stock = None<number>();

let left = stock.getOrInsert(5);
left -= 1;
