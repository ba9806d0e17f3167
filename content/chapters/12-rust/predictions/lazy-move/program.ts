import { Option, Some } from "option-defaults";

// Imitates Rust's `|| apple`, which owns the value that it returns.
function closureOwning(captured: Option<string>) {
  return () => captured;
}

const basket = Some("kiwi");
const apple = Some("apple");

const lunch: Option<string> = basket
  .take()
  .orElse(closureOwning(apple.take()));
console.log("lunch", lunch);
console.log("apple", apple);
