// Breaks: separate
// Mistake: All sources share one base URL, so a source may fetch its
// token from another source's URL.
import { None, type Option } from "option-defaults";

const urlSlot = None<string>();

export function makeTokenSource(
  readSaved: () => Option<string>,
  findBaseUrl: () => string,
  fetchToken: (baseUrl: string) => string,
) {
  const tokenSlot = None<string>();
  const download = () =>
    fetchToken(urlSlot.getOrInsertWith(findBaseUrl));

  return function token(): string {
    return tokenSlot.getOrInsertWith(() =>
      readSaved().unwrapOrElse(download),
    );
  };
}
