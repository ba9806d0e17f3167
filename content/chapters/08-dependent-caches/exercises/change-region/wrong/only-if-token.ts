// Explained as: old-token
import { None } from "option-defaults";

export function makeApi(
  region: string,
  findBaseUrl: (region: string) => string,
  fetchToken: (baseUrl: string) => string,
) {
  const urlSlot = None<string>();
  const tokenSlot = None<string>();

  function baseUrl(): string {
    return urlSlot.getOrInsertWith(() => findBaseUrl(region));
  }

  function token(): string {
    return tokenSlot.getOrInsertWith(() => fetchToken(baseUrl()));
  }

  function moveTo(next: string): void {
    if (next !== region && tokenSlot.isSome()) {
      urlSlot.take();
      tokenSlot.take();
    }
    region = next;
  }

  return { baseUrl, token, moveTo };
}

// Try it.
const api = makeApi(
  "eu",
  (region) => `${region}.shop.test`,
  (url) => `token from ${url}`,
);
console.log(api.token());
api.moveTo("us");
console.log(api.token());
