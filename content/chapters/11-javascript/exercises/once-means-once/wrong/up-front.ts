// Explained as: too-soon
export function once<T>(action: () => T): () => T {
  const result = action();
  return () => result;
}
