// Breaks: once
// Mistake: A greeter calls `compile` for every greeting, and not just
// for the first.
import { None } from "option-defaults";

type Template = (name: string) => string;

export function makeGreeter(compile: () => Template) {
  const t = None();
  return (n: string) => t.unwrapOrElse(compile)(n);
}
