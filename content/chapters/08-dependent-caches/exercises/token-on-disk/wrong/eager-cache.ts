// Breaks: remember
// Mistake: Every call works the token out again: it reads the disk,
// and fetches if nothing is saved. Only the base URL is remembered.
import { None, type Option } from "option-defaults";

export function makeTokenSource(
  readSaved: () => Option<string>,
  findBaseUrl: () => string,
  fetchToken: (baseUrl: string) => string,
) {
  const urlSlot = None<string>();
  const tokenSlot = None<string>();
  const download = () =>
    fetchToken(urlSlot.getOrInsertWith(findBaseUrl));

  return function token(): string {
    return tokenSlot.getOrInsert(readSaved().unwrapOrElse(download));
  };
}
