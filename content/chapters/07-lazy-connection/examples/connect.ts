import {
  logIn,
  network,
  type Connection,
} from "option-defaults/fakes/server";

class Client {
  #connection: Connection;

  constructor(connection: Connection) {
    this.#connection = connection;
  }

  static connect(user: string): Client {
    return new Client(logIn(user));
  }

  request(path: string): void {
    this.#connection.get(path);
  }
}

network.online = false;

try {
  const client = Client.connect("ada");
  console.log("open for business");
  client.request("/orders");
} catch {
  console.log("cannot start");
}
