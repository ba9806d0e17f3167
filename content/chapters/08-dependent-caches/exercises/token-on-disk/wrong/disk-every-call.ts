// Breaks: remember
// Mistake: Every call reads the disk, even when the token is known
// already.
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
    return readSaved().unwrapOrElse(() =>
      tokenSlot.getOrInsertWith(download),
    );
  };
}
