// Breaks: retry
// Mistake: The cart counts its total as up to date even when `price`
// has thrown, so the next `total()` does not try again.
export function makeCart(price: (items: string[]) => number) {
  const items: string[] = [];
  let known = 0;
  let isFresh = false;
  return {
    add(item: string): void {
      items.push(item);
      isFresh = false;
    },
    total(): number {
      if (!isFresh) {
        isFresh = true;
        known = price(items);
      }
      return known;
    },
  };
}
