import { None, Some } from "option-defaults";

export function makeCart(price: (items: string[]) => number) {
  const items: string[] = [];
  let known = None<number>();
  return {
    add(item: string): void {
      items.push(item);
      known = None();
    },
    total(): number {
      if (known.isNone()) known = Some(price(items));
      return known.unwrap();
    },
  };
}
