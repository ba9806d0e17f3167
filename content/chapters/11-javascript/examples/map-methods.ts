function measure(word: string): number {
  console.log("measuring", word);
  return word.length * 8;
}

const byInitial = new Map<string, string[]>();
const widths = new Map<string, number>();

for (const word of ["pear", "plum", "pear"]) {
  byInitial.getOrInsert(word.charAt(0), []).push(word);
  widths.getOrInsertComputed(word, measure);
}

console.log(byInitial);
console.log(widths);
