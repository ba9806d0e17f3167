import { None } from "option-defaults";
import { logIn, type Connection } from "option-defaults/fakes/server";

export class Lazy<T> {
  #slot = None<T>();
  #factory: () => T;

  constructor(factory: () => T) {
    this.#factory = factory;
  }

  get(): T {
    return this.#slot.getOrInsertWith(this.#factory);
  }
}

class Client {
  #connection: Lazy<Connection>;

  constructor(user: string) {
    this.#connection = new Lazy(() => logIn(user));
  }

  request(path: string): void {
    const connection = this.#connection.get();
    connection.get(path);
  }
}

const client = new Client("ada");
console.log("ready");
client.request("/inbox");
client.request("/profile");
