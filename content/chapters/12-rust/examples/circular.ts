import { None } from "option-defaults";

const find = (token: string) => `server for ${token}`;
const logIn = (url: string) => `token from ${url}`;

class Api {
  #baseUrl = None<string>();
  #token = None<string>();

  baseUrl(): string {
    return this.#baseUrl.getOrInsertWith(() => find(this.token()));
  }

  token(): string {
    return this.#token.getOrInsertWith(() => logIn(this.baseUrl()));
  }
}

console.log("asking for a token");
new Api().token();
