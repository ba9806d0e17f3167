export function once<T>(action: () => T): () => T {
  let box: { result: T } | undefined;
  return () => (box ??= { result: action() }).result;
}
