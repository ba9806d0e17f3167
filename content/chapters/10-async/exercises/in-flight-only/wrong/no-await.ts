// Breaks: share
// Mistake: No fetch is ever shared. Every call starts its own, even
// while another is in flight.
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
