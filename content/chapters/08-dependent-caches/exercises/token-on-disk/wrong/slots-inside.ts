// Explained as: slot-anew
import { None, type Option } from "option-defaults";

export function makeTokenSource(
  readSaved: () => Option<string>,
  findBaseUrl: () => string,
  fetchToken: (baseUrl: string) => string,
) {
  return function token(): string {
    const t = None<string>();
    const u = None<string>();
    return t.getOrInsertWith(() =>
      readSaved().unwrapOrElse(() =>
        fetchToken(u.getOrInsertWith(findBaseUrl)),
      ),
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
