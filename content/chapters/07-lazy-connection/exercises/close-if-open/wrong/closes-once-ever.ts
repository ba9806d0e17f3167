// Breaks: reopen
// Mistake: A mailer closes only its first connection. Once that is
// closed, every later `close` does nothing.
import { None } from "option-defaults";

interface Connection {
  send(text: string): void;
  close(): void;
}

export class Mailer {
  #slot = None<Connection>();
  #closed = false;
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
    if (this.#closed || this.#slot.isNone()) return;
    this.#closed = true;
    this.#slot.take().inspect((connection) => connection.close());
  }
}
