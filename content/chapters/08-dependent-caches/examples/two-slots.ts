import { None } from "option-defaults";
import { fetchToken, findBaseUrl } from "option-defaults/fakes/api";

class Api {
  #baseUrl = None<string>();
  #token = None<string>();

  baseUrl(): string {
    return this.#baseUrl.getOrInsertWith(findBaseUrl);
  }

  token(): string {
    return this.#token.getOrInsertWith(() =>
      fetchToken(this.baseUrl()),
    );
  }
}

const api = new Api();
console.log("first:", api.token());
console.log("second:", api.token());
console.log("docs:", `${api.baseUrl()}/docs`);
