// Breaks: once
// Mistake: A result of `null` or `undefined` is taken to mean "not
// run yet", so an action that returns either one runs on every call.
export function once<T>(action: () => T): () => T {
  let result: T | undefined;
  return () => (result ??= action());
}
