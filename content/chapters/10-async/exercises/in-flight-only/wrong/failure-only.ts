// Breaks: fresh
// Mistake: A fetch that fails is forgotten, but a fetch that succeeds
// is kept for ever. Every later call gets the same old news.
import { None } from "option-defaults";

export function makeRefresh<T>(fetchNews: () => Promise<T>) {
  const slot = None<Promise<T>>();

  return function refresh(): Promise<T> {
    return slot.getOrInsertWith(() =>
      fetchNews().catch((error) => {
        slot.take();
        throw error;
      }),
    );
  };
}
