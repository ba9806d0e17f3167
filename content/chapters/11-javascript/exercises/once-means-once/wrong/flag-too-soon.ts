// Breaks: retry
// Mistake: The action counts as done even when it has thrown, so
// later calls return `undefined` instead of trying again.
export function once<T>(action: () => T): () => T {
  let done = false;
  let result: T;
  return () => {
    if (done) return result;
    done = true;
    return (result = action());
  };
}
