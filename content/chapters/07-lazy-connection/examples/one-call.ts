import { None } from "option-defaults";
import { logIn, type Connection } from "option-defaults/fakes/server";

class Client {
  #user: string;
  #connection = None<Connection>();

  constructor(user: string) {
    this.#user = user;
  }

  #open(): Connection {
    return this.#connection.getOrInsertWith(() => logIn(this.#user));
  }

  help(): void {
    console.log("commands: inbox, profile");
  }

  request(path: string): void {
    this.#open().get(path);
  }
}

const client = new Client("ada");
client.help();
client.request("/inbox");
client.request("/profile");
