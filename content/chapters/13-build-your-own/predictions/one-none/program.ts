class Option {
  constructor(private box?: { value: string }) {}

  getOrInsert(value: string): string {
    this.box ??= { value };
    return this.box.value;
  }
}

const NONE = new Option();

const ada = { theme: NONE };
const bob = { theme: NONE };

console.log("ada", ada.theme.getOrInsert("dark"));
console.log("bob", bob.theme.getOrInsert("light"));
