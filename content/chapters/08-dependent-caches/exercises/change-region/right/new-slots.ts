import { None } from "option-defaults";

export function makeApi(
  region: string,
  findBaseUrl: (region: string) => string,
  fetchToken: (baseUrl: string) => string,
) {
  let urlSlot = None<string>();
  let tokenSlot = None<string>();

  function baseUrl(): string {
    return urlSlot.getOrInsertWith(() => findBaseUrl(region));
  }

  function token(): string {
    return tokenSlot.getOrInsertWith(() => fetchToken(baseUrl()));
  }

  function moveTo(next: string): void {
    if (next !== region) [urlSlot, tokenSlot] = [None(), None()];
    region = next;
  }

  return { baseUrl, token, moveTo };
}
