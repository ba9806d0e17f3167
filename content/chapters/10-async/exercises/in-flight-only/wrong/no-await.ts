// Explained as: not-shared
import { None } from "option-defaults";

export function makeRefresh<T>(fetchNews: () => Promise<T>) {
  const slot = None<Promise<T>>();

  return function refresh(): Promise<T> {
    try {
      return slot.getOrInsertWith(fetchNews);
    } finally {
      slot.take();
    }
  };
}
