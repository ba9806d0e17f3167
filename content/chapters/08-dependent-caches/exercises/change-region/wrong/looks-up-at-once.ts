// Breaks: on-demand
// Mistake: A move to a new region looks up the new URL at once,
// before anyone has asked for it.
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
    urlSlot.insert(findBaseUrl(region));
    tokenSlot.take();
  }

  return { baseUrl, token, moveTo };
}
