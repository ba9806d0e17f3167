import { None } from "option-defaults";

export function makeRefresh<T>(fetchNews: () => Promise<T>) {
  const slot = None<Promise<T>>();

  return async function refresh(): Promise<T> {
    const mine = slot.getOrInsertWith(fetchNews);
    try {
      return await mine;
    } finally {
      slot.takeIf((held) => held === mine);
    }
  };
}
