import { None } from "option-defaults";
import { logIn, type Connection } from "option-defaults/fakes/server";

class LazyConnection {
  #user: string;
  #slot = None<Connection>();

  constructor(user: string) {
    this.#user = user;
  }

  open(): Connection {
    return this.#slot.getOrInsertWith(() => logIn(this.#user));
  }
}

class Client {
  #connection: LazyConnection;

  constructor(connection: LazyConnection) {
    this.#connection = connection;
  }

  request(path: string): void {
    this.#connection.open().get(path);
  }
}

const shared = new LazyConnection("ada");
const first = new Client(shared);
const second = new Client(shared);
first.request("/inbox");
second.request("/profile");
