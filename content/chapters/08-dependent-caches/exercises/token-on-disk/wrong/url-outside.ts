// Mistake: It looks the URL up even when there is a saved token. The
// URL is needed only to fetch, so ask for it inside that fallback.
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
