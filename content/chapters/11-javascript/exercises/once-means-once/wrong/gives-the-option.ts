// Breaks: result
// Mistake: The returned function wraps the action's result in a
// `Some`, instead of returning the result itself.
import { Some } from "option-defaults";

export function once<T>(action: () => T): () => T {
  let r;
  return () => (r ??= Some(action()));
}
