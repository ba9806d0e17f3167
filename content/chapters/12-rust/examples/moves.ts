import { Some } from "option-defaults";

const basket = Some("kiwi");
const apple = Some("apple");

// TypeScript: both are still there afterwards.
console.log(basket.or(apple), basket, apple);

// Rust, acted out: each take() stands for a move.
console.log(basket.take().or(apple.take()), basket, apple);
