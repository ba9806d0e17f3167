// Breaks: new-region
// Mistake: A move clears neither cache, so a URL or token from the
// old region stays in use.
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
    region = next;
    if (next === region) return;
    urlSlot.take();
    tokenSlot.take();
  }

  return { baseUrl, token, moveTo };
}
