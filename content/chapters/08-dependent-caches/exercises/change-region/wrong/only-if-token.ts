// Breaks: new-region
// Mistake: A move forgets the URL only if a token has been fetched
// too. A URL that was looked up by itself stays in use in the new
// region.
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
