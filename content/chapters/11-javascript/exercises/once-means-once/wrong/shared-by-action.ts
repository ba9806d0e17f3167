// Breaks: separate
// Mistake: Functions that are made from the same action share one
// result, so only the first of them to be called runs the action.
const results = new Map();

export function once<T>(action: () => T): () => T {
  return () => results.getOrInsertComputed(action, () => action());
}
