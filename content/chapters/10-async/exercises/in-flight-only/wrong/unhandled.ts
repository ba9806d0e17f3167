// Breaks: failure
import { None } from "option-defaults";

export function makeRefresh<T>(fetchNews: () => Promise<T>) {
  const slot = None<Promise<T>>();

  return function refresh(): Promise<T> {
    return slot.getOrInsertWith(() => {
      const fetching = fetchNews();
      fetching.finally(() => slot.take());
      return fetching;
    });
  };
}
