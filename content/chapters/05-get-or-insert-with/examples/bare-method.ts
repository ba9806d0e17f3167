import { None } from "option-defaults";

class Shelf {
  language = "English";

  open(): string {
    return `the ${this.language} dictionary`;
  }
}

const shelf = new Shelf();
console.log(None<string>().getOrInsertWith(shelf.open));
