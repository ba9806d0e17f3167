import { logIn, type Connection } from "option-defaults/fakes/server";

class Client {
  #user: string;
  #connection: Connection | undefined;

  constructor(user: string) {
    this.#user = user;
  }

  #open(): Connection {
    if (this.#connection === undefined) {
      this.#connection = logIn(this.#user);
    }
    return this.#connection;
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
