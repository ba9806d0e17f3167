import { None, Option } from "../../option/index.ts";

/** Explains a result of the wrong shape, which can happen in any exercise. */
export function explainShape(
  actual: unknown,
  expected: unknown,
  same: (a: unknown, b: unknown) => boolean,
): string | undefined {
  const holds = (option: unknown, value: unknown): boolean =>
    option instanceof Option && option.isSomeAnd((inside) => same(inside, value));

  if (actual === None)
    return "This is the function `None`. Call it to get an empty Option: `None()`.";
  if (typeof actual === "function" && typeof expected !== "function") {
    return "This is a function that was never called. Only the lazy methods call their fallback for you.";
  }
  if (holds(actual, expected)) {
    return expected instanceof Option
      ? "The right Option is inside another one. It needs no `Some(…)` around it."
      : "The right value is still inside an Option. `unwrapOr`, `getOrInsert` and their lazy twins give the value itself.";
  }
  if (holds(expected, actual))
    return "The value is right, but it should be in an Option: `Some(…)`.";
  return actual === undefined ? "Nothing came back. Is a `return` missing?" : undefined;
}
