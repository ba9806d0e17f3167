// Breaks: success
// Mistake: `retry` allows one attempt fewer than `times`.
import { None, Option, Some } from "option-defaults";

export function retry<T>(
  times: number,
  attempt: () => Option<T>,
): Option<T> {
  let result = None<T>();
  for (let i = 1; i < times; i++) result = result.orElse(attempt);
  return result;
}

let dialled = 0;
const line = retry(5, () => {
  console.log("dialling");
  return ++dialled < 3 ? None() : Some("connected");
});
console.log(line);
