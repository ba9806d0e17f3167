import type { Option } from "option-defaults";

export function makeTokenSource(
  readSaved: () => Option<string>,
  findBaseUrl: () => string,
  fetchToken: (baseUrl: string) => string,
) {
  let url: string | undefined;
  let known: string | undefined;
  return function token(): string {
    known ??= readSaved().unwrapOrElse(() =>
      fetchToken((url ??= findBaseUrl())),
    );
    return known;
  };
}
