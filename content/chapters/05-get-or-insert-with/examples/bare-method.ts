import { None } from "option-defaults";

class Shelf {
  language = "English";

  open(): string {
    return `the ${this.language} dictionary`;
  }
}

const shelf = new Shelf();
const book = None<string>();
const opened = book.getOrInsertWith(shelf.open);
console.log(opened);
