// Breaks: failure
// Mistake: A fetch that succeeds is forgotten, but a fetch that fails
// is kept for ever. Every later call gets the same old error.
import { None } from "option-defaults";

export function makeRefresh<T>(fetchNews: () => Promise<T>) {
  const slot = None<Promise<T>>();

  return function refresh(): Promise<T> {
    return slot.getOrInsertWith(async () => {
      const news = await fetchNews();
      slot.take();
      return news;
    });
  };
}
