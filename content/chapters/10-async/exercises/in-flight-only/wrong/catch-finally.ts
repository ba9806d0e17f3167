// Explained as: a-moment-late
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

// Try it.
let edition = 0;
const refresh = makeRefresh(async () => {
  console.log("fetching");
  return `edition ${++edition}`;
});
console.log("together:", await Promise.all([refresh(), refresh()]));
console.log("later:", await refresh());
