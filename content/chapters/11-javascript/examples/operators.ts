function loadWords(): string[] {
  console.log("loading the dictionary");
  return ["apple", "lemon", "orange"];
}

let dictionary: string[] | undefined;

function isWord(word: string): boolean {
  const words = (dictionary ??= loadWords());
  return words.includes(word);
}

console.log("apple", isWord("apple"));
console.log("lemmon", isWord("lemmon"));
console.log("kept:", dictionary);
