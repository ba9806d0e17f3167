import { None } from "option-defaults";

const basket = None<string>();
console.log("basket:", basket);

const first = basket.getOrInsert("apple");
console.log("got", first, "from", basket);

const second = basket.getOrInsert("lemon");
console.log("got", second, "from", basket);
