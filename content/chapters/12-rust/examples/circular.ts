import { None } from "option-defaults";

class Api {
  #baseUrl = None<string>();
  #token = None<string>();

  baseUrl(): string {
    return this.#baseUrl.getOrInsertWith(() => `/${this.token()}`);
  }

  token(): string {
    return this.#token.getOrInsertWith(() => `@${this.baseUrl()}`);
  }
}

console.log("asking for a token");
new Api().token();
