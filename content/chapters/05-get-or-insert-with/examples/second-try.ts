import { None } from "option-defaults";

let attempts = 0;

function download(): string {
  console.log("downloading");
  if (++attempts <= 1) throw new Error("timed out");
  return "English";
}

const dictionary = None<string>();

for (const call of [1, 2, 3]) {
  try {
    dictionary.getOrInsertWith(download);
    console.log("call", call, "worked:", dictionary);
  } catch {
    console.log("call", call, "failed:", dictionary);
  }
}
