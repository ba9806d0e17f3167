// Breaks: failed-fetch
// Mistake: After `fetchToken` has thrown once, the source never tries
// again, and `token()` returns an empty string from then on.
import { type Option } from "option-defaults";

export function makeTokenSource(
  readSaved: () => Option<string>,
  findBaseUrl: () => string,
  fetchToken: (baseUrl: string) => string,
) {
  let done = false;
  let answer = "";

  return function token(): string {
    if (!done) {
      done = true;
      const saved = readSaved();
      if (saved.isSome()) {
        answer = saved.unwrap();
      } else {
        answer = fetchToken(findBaseUrl());
      }
    }
    return answer;
  };
}
