// Breaks: failed-fetch
// Mistake: The token is remembered, but the base URL is not. So every
// try after a failed fetch looks the URL up again.
import { None, type Option } from "option-defaults";

export function makeTokenSource(
  readSaved: () => Option<string>,
  findBaseUrl: () => string,
  fetchToken: (baseUrl: string) => string,
) {
  const urlSlot = None<string>();
  const tokenSlot = None<string>();
  const download = () => fetchToken(findBaseUrl());

  return function token(): string {
    return tokenSlot.getOrInsertWith(() =>
      readSaved().unwrapOrElse(download),
    );
  };
}
