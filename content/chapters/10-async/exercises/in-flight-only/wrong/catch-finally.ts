// Breaks: at-once
// Mistake: A finished fetch is forgotten too late: just after its
// callers get the outcome. A call that is made at that moment gets
// the old outcome again.
import { None } from "option-defaults";

export function makeRefresh<T>(fetchNews: () => Promise<T>) {
  const slot = None<Promise<T>>();

  return function refresh(): Promise<T> {
    return slot.getOrInsertWith(() => {
      const p = fetchNews();
      p.catch(() => {}).finally(() => slot.take());
      return p;
    });
  };
}
