// Breaks: reopen
// Mistake: The mailer keeps its connection after closing it. So a
// later `send` uses the closed connection, and a later `close` closes
// it again.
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
    if (this.#slot.isSome()) this.#connection().close();
  }
}
