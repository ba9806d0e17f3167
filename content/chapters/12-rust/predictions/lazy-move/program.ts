import { Option, Some } from "option-defaults";

// Imitates Rust's `|| apple`, which owns the value that it returns.
function closureOwning(captured: Option<string>) {
  return () => captured;
}

const basket = Some("kiwi");
const apple = Some("apple");

const closure = closureOwning(apple.take());
const lunch = basket.take().orElse(closure);
console.log("lunch", lunch);
console.log("apple", apple);
