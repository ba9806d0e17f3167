import { None } from "option-defaults";

const notes = None<string[]>();

notes.getOrInsert([]).push("fragile");
console.log(notes);

notes.getOrInsert([]).push("ring twice");
console.log(notes);
