// Breaks: greeting
// Mistake: A greeter returns a function instead of a greeting. It
// compiles the template every time, and never fills it in.
import { None } from "option-defaults";

type Template = (name: string) => string;

export function makeGreeter(compile: () => Template) {
  const t = None();
  return (n: string) => t.getOrInsertWith(() => compile)(n);
}
