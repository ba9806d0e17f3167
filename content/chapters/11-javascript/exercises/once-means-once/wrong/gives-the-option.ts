// Explained as: wrong-shape
import { Some } from "option-defaults";

export function once<T>(action: () => T): () => T {
  let r;
  return () => (r ??= Some(action()));
}
