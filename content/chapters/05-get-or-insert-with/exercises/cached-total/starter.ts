import { None, Option, Some } from "option-defaults";

export function makeCart(price: (items: string[]) => number) {
  const items: string[] = [];
  return {
    add(item: string): void {
      items.push(item);
    },
    total(): number {
      return price(items);
    },
  };
}

const cart = makeCart((items) => {
  console.log("pricing", items.join(" and "));
  return items.length * 3;
});
cart.add("tea");
console.log(cart.total(), cart.total());
cart.add("jam");
console.log(cart.total(), cart.total());
