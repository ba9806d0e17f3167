// Breaks: close
// Mistake: `close` makes the mailer forget its connection, but the
// connection itself is never closed.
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
    this.#slot.take();
  }
}
