// Breaks: reopen
// Mistake: The mailer keeps its connection after closing it, so the
// next `send` uses a closed connection. Also, `close` opens a
// connection if the mailer has never had one.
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
    this.#connection().close();
  }
}
