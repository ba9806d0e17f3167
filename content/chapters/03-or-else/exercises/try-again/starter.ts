import { None, Option, Some } from "option-defaults";

export function retry<T>(
  times: number,
  attempt: () => Option<T>,
): Option<T> {
  return attempt();
}

let dialled = 0;
const line = retry(5, () => {
  console.log("dialling");
  return ++dialled < 3 ? None() : Some("connected");
});
console.log(line);
