// Explained as: keeps-a-failure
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
