import { None, Option } from "option-defaults";
import { fetchToken, findBaseUrl } from "option-defaults/fakes/api";

class BaseUrl {
  #slot = None<string>();

  get(): string {
    return this.#slot.getOrInsertWith(findBaseUrl);
  }
}

class AccessToken {
  #slot: Option<string>;

  constructor(saved?: string) {
    this.#slot = Option.fromNullable(saved);
  }

  get(url: BaseUrl): string {
    return this.#slot.getOrInsertWith(() => fetchToken(url.get()));
  }
}

const url = new BaseUrl();
console.log("returning user:", new AccessToken("saved").get(url));
console.log("new user:", new AccessToken().get(url));
