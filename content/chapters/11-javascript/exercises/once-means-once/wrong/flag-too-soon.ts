// Explained as: no-second-try
export function once<T>(action: () => T): () => T {
  let done = false;
  let result: T;
  return () => {
    if (done) return result;
    done = true;
    return (result = action());
  };
}
