// Feedback: before the first call
export function once<T>(action: () => T): () => T {
  const result = action();
  return () => result;
}
