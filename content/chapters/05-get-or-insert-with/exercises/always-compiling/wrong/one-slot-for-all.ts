// Breaks: separate
// Mistake: The first template to be compiled is used by every
// greeter, so the other greeters never call their own `compile`.
import { None } from "option-defaults";

type Template = (name: string) => string;

const template = None<Template>();

export function makeGreeter(compile: () => Template) {
  return (name: string) => template.getOrInsertWith(compile)(name);
}
