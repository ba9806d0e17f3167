// Breaks: separate
// Mistake: All mailers share one connection, so one mailer sends on,
// and closes, a connection that another opened.
import { None } from "option-defaults";

interface Connection {
  send(text: string): void;
  close(): void;
}

const shared = None<Connection>();

export class Mailer {
  #slot = shared;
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
    this.#slot.take().inspect((connection) => connection.close());
  }
}
