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
      readSaved().unwrapOrElse(download),
    );
  };
}

// Try it.
function slow<T>(work: string, result: T): T {
  console.log(work);
  return result;
}
const token = makeTokenSource(
  () => slow("reading the disk", None()),
  () => slow("looking up the base URL", "eu.shop.test"),
  (url) => slow(`fetching from ${url}`, "token-1"),
);
console.log(token());
console.log(token());
