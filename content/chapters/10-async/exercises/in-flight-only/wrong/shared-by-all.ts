// Breaks: separate
// Mistake: All `refresh` functions share one fetch, so one of them
// can be handed another's news.
import { None } from "option-defaults";

const slot = None<Promise<unknown>>();

export function makeRefresh<T>(fetchNews: () => Promise<T>) {
  return function refresh(): Promise<T> {
    return slot.getOrInsertWith(() =>
      fetchNews().finally(() => slot.take()),
    );
  };
}
