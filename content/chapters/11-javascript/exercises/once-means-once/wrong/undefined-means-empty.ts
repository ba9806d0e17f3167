// Explained as: only-nullish
export function once<T>(action: () => T): () => T {
  let result: T | undefined;
  return () => {
    if (result === undefined) result = action();
    return result;
  };
}
