import { None } from "option-defaults";

function loadWords(): string[] {
  console.log("loading the dictionary");
  return ["apple", "lemon", "orange"];
}

const dictionary = None<string[]>();

function check(word: string): void {
  const words = dictionary.getOrInsertWith(loadWords);
  console.log(word, words.includes(word) ? "is right" : "is wrong");
}

console.log("ready");
check("apple");
check("lemmon");
check("orange");
