// Breaks: remember
// Mistake: The disk is read as soon as the source is made, before
// anyone has asked for a token.
import { None, type Option } from "option-defaults";

export function makeTokenSource(
  readSaved: () => Option<string>,
  findBaseUrl: () => string,
  fetchToken: (baseUrl: string) => string,
) {
  const urlSlot = None<string>();
  const tokenSlot = None<string>();
  const saved = readSaved();
  const download = () =>
    fetchToken(urlSlot.getOrInsertWith(findBaseUrl));

  return function token(): string {
    return tokenSlot.getOrInsertWith(() =>
      saved.unwrapOrElse(download),
    );
  };
}
