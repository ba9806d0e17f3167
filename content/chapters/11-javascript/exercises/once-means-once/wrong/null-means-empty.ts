// Breaks: once
// Mistake: A result of `null` is taken to mean "not run yet", so an
// action that returns `null` runs on every call.
export function once<T>(action: () => T): () => T {
  let result: T | null = null;
  return () => (result === null ? (result = action()) : result);
}
