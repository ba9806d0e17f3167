import { Option, Some } from "option-defaults";

// Acts out Rust's `|| apple`, a closure that owns its result.
function closureOwning(captured: Option<string>) {
  return () => captured;
}

const basket = Some("kiwi");
const apple = Some("apple");

const lunch = basket.take().orElse(closureOwning(apple.take()));
console.log("lunch", lunch);
console.log("apple", apple);
