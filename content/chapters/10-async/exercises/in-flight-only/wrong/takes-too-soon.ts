// Breaks: fresh
// Mistake: The first fetch is kept for ever, so every later call gets
// the same old outcome.
import { None } from "option-defaults";

export function makeRefresh<T>(fetchNews: () => Promise<T>) {
  const slot = None<Promise<T>>();

  return function refresh(): Promise<T> {
    return slot.getOrInsertWith(() =>
      fetchNews().finally(slot.take()),
    );
  };
}
