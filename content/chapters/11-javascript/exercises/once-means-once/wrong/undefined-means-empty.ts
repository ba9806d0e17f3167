// Breaks: once
// Mistake: A result of `undefined` is taken to mean "not run yet", so
// an action that returns nothing runs on every call.
export function once<T>(action: () => T): () => T {
  let result: T | undefined;
  return () => {
    if (result === undefined) result = action();
    return result;
  };
}
