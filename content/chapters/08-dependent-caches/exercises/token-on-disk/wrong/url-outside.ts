// Breaks: saved-first
// Mistake: The base URL is looked up before the disk is read, so the
// lookup happens even when a saved token makes it needless.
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
    urlSlot.getOrInsertWith(findBaseUrl);
    return tokenSlot.getOrInsertWith(() =>
      readSaved().unwrapOrElse(download),
    );
  };
}
