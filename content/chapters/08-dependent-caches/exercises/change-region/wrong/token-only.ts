// Breaks: new-region
// Mistake: A move forgets the token but keeps the old URL, so the new
// token is fetched from the old region.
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
    if (next === region) return;
    region = next;

    tokenSlot.take();
  }

  return { baseUrl, token, moveTo };
}
