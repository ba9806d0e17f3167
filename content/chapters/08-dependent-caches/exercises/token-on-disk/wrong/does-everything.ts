// Breaks: saved-first
// Mistake: Every call looks up the URL, reads the disk and fetches a
// token, whether or not a token is saved or known already.
import { None, type Option } from "option-defaults";

export function makeTokenSource(
  readSaved: () => Option<string>,
  findBaseUrl: () => string,
  fetchToken: (baseUrl: string) => string,
) {
  return function token(): string {
    const url = findBaseUrl();
    return readSaved().unwrapOr(fetchToken(url));
  };
}
