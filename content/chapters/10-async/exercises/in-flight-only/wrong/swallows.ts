// Breaks: failure
// Mistake: The error from a failed fetch never reaches the callers.
// They get `undefined`, as if that were the news.
import { None } from "option-defaults";

export function makeRefresh<T>(fetchNews: () => Promise<T>) {
  const slot = None<Promise<T>>();

  return function refresh(): Promise<T> {
    return slot.getOrInsertWith(() =>
      fetchNews()
        .catch(() => {})
        .finally(() => slot.take()),
    );
  };
}
