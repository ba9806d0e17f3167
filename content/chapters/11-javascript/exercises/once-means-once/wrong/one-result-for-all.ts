// Breaks: separate
// Mistake: Every function that `once` returns shares one result, so
// only the first of them to be called runs its action.
import { None } from "option-defaults";

const result = None();

export function once<T>(action: () => T): () => T {
  return () => result.getOrInsertWith(action);
}
