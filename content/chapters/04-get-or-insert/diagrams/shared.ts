import { None } from "option-defaults";

const nobody: string[] = [];
const bar = None<string[]>();
const garden = None<string[]>();

bar.getOrInsert(nobody);
garden.getOrInsert(nobody).push("Ada");
