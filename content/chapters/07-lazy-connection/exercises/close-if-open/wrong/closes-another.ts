// Breaks: close
// Mistake: `close` forgets the open connection without closing it. It
// then opens a new connection, and closes that one instead.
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
    if (this.#slot.take().isSome()) this.#connection().close();
  }
}
