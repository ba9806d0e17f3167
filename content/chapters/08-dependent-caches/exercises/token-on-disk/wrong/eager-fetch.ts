// Breaks: saved-first
// Mistake: The first call looks up the URL and fetches a token even
// when one is saved. The fetched token is then thrown away.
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
    return tokenSlot.getOrInsertWith(() =>
      readSaved().unwrapOr(download()),
    );
  };
}
