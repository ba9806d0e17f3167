// Breaks: lazy
// Mistake: The cart treats a total of 0 as not known yet, so it calls
// `price` again.
export function makeCart(price: (items: string[]) => number) {
  const items: string[] = [];
  let n = -1,
    t = 0;
  return {
    add(i) {
      items.push(i);
    },
    total() {
      if (!t || n !== items.length) {
        t = price(items);
        n = items.length;
      }
      return t;
    },
  };
}
