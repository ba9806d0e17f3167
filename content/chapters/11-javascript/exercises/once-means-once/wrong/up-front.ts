// Breaks: lazy
// Mistake: The action runs as soon as `once` is called, whether or
// not anybody calls the returned function.
export function once<T>(action: () => T): () => T {
  const result = action();
  return () => result;
}
