// Breaks: same-region
// Mistake: Every move forgets both values, even a move to the current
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
    region = next;
    urlSlot.take();
    tokenSlot.take();
  }

  return { baseUrl, token, moveTo };
}
