export function Some<T>(value: T) {
  return { isSome: () => true, unwrapOr: (_fallback: T) => value };
}

export function None<T>() {
  return { isSome: () => false, unwrapOr: (fallback: T) => fallback };
}
