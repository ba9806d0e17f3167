import { None } from "option-defaults";

const width = None<number>();

width.getOrInsertWith(() => width.getOrInsertWith(() => 40) * 2);
