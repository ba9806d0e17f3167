import { None } from "option-defaults";

const label = None<{ text: string }>();

label.getOrInsert({ text: "Notes:" }).text += " fragile";
console.log(label.unwrap().text);

label.getOrInsert({ text: "Notes:" }).text += ", ring twice";
console.log(label.unwrap().text);
