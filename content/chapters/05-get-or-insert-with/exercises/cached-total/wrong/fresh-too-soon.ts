// Breaks: retry
// Mistake: The cart counts its total as up to date even when `price`
// has thrown. The next `total()` then returns an old number instead
// of trying again.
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
