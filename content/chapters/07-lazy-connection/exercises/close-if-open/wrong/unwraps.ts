// Breaks: nothing-open
// Mistake: `close` works while a connection is open, but throws
// whenever none is.
import { None } from "option-defaults";

interface Connection {
  send(text: string): void;
  close(): void;
}

export class Mailer {
  #slot = None<Connection>();
  #open: () => Connection;

  constructor(open: () => Connection) {
    this.#open = open;
  }

  #connection(): Connection {
    return this.#slot.getOrInsertWith(this.#open);
  }

  send(text: string): void {
    this.#connection().send(text);
  }

  close(): void {
    this.#slot.take().unwrap().close();
  }
}
