import { Some } from "option-defaults";

const basket = Some("kiwi");
const apple = Some("apple");

// TypeScript: both are still there afterwards.
console.log(basket.or(apple), basket, apple);

// Like Rust: both values move out before or() runs.
const [a, b] = [basket.take(), apple.take()];
console.log(a.or(b), basket, apple);
