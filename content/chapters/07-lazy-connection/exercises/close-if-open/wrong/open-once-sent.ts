// Breaks: nothing-open
// Mistake: Once a mailer has sent something, a `close` with no
// connection open opens one just to close it.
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

  #hasSent = false;

  #connection(): Connection {
    return this.#slot.getOrInsertWith(this.#open);
  }

  send(text: string): void {
    this.#connection().send(text);
    this.#hasSent = true;
  }

  close(): void {
    if (!this.#hasSent) return;
    this.#connection().close();
    this.#slot.take();
  }
}
