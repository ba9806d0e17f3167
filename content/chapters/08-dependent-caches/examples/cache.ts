import { None } from "option-defaults";
import * as remote from "option-defaults/fakes/api";

export class Cache<T> {
  #slot = None<T>();

  get(factory: () => T): T {
    return this.#slot.getOrInsertWith(factory);
  }

  clear(): void {
    this.#slot.take();
  }
}

class Api {
  #baseUrl = new Cache<string>();
  #token = new Cache<string>();
  #account = new Cache<remote.Account>();

  baseUrl(): string {
    return this.#baseUrl.get(remote.findBaseUrl);
  }

  token(): string {
    return this.#token.get(() => remote.fetchToken(this.baseUrl()));
  }

  account(): remote.Account {
    return this.#account.get(() => remote.fetchAccount(this.token()));
  }

  signOut(): void {
    this.#token.clear();
    this.#account.clear();
  }
}

const api = new Api();
console.log("first:", api.account().name);
console.log("second:", api.account().name);
api.signOut();
console.log("after signing out:", api.account().name);
