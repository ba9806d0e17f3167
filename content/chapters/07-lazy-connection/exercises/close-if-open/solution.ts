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
    this.#slot.take().inspect((connection) => connection.close());
  }
}

// Try it.
const mailer = new Mailer(() => {
  console.log("opening");
  return { send: console.log, close: () => console.log("closing") };
});
try {
  mailer.close();
} catch (error) {
  console.log(String(error));
}
