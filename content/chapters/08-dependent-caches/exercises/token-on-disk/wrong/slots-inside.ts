// Breaks: remember
// Mistake: Nothing is remembered from one call of `token()` to the
// next, so every call starts from the beginning.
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
