// Breaks: greeting
// Mistake: A greeter remembers its first finished greeting instead of
// the template, so everybody gets the first person's greeting.
import { None } from "option-defaults";

type Template = (name: string) => string;

export function makeGreeter(compile: () => Template) {
  const t = None();
  return (n: string) => t.getOrInsertWith(() => compile()(n));
}
