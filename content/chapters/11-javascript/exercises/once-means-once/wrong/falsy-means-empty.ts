// Breaks: once
// Mistake: Any falsy result is taken to mean "not run yet", so an
// action that returns `undefined`, `0` or `false` runs on every call.
export function once<T>(action: () => T): () => T {
  let result: T | undefined;
  return () => (result ||= action());
}
