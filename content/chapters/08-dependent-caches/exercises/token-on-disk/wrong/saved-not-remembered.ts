// Breaks: remember
// Mistake: A fetched token is remembered, but a saved token is not.
// While a token is saved, every call reads the disk again.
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
    return tokenSlot
      .orElse(readSaved)
      .unwrapOrElse(() => tokenSlot.insert(download()));
  };
}
