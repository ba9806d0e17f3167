// Breaks: new-region
// Mistake: A move back to the starting region forgets nothing, and
// every other move forgets both values, wherever the client is at the
// time.
import { None } from "option-defaults";

export function makeApi(
  region: string,
  findBaseUrl: (region: string) => string,
  fetchToken: (baseUrl: string) => string,
) {
  const home = region;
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
    if (next === home) return;
    urlSlot.take();
    tokenSlot.take();
  }

  return { baseUrl, token, moveTo };
}
