import { None } from "option-defaults";
import { fetchToken, findBaseUrl } from "option-defaults/fakes/api";

class StringCache {
  #slot = None<string>();

  get(factory: () => string): string {
    return this.#slot.getOrInsertWith(factory);
  }
}

class Api {
  #baseUrl = new StringCache();
  #token = new StringCache();

  baseUrl(): string {
    return this.#baseUrl.get(findBaseUrl);
  }

  token(): string {
    return this.#token.get(() => fetchToken(this.baseUrl()));
  }
}

const api = new Api();
console.log("first:", api.token());
console.log("second:", api.token());
