import { None } from "option-defaults";

const volume = None<number>();

let louder = volume.getOrInsert(50);
louder += 10;
