// Breaks: separate
// Mistake: All greeters share one stored template. Making a greeter
// clears it, and then whichever greeter is used first compiles the
// template for all of them.
import { None } from "option-defaults";

type Template = (name: string) => string;

const template = None<Template>();
export function makeGreeter(compile: () => Template) {
  template.take();
  return (name: string): string =>
    template.getOrInsertWith(compile)(name);
}

const greet = makeGreeter(() => {
  console.log("compiling");
  return (name) => `Hello, ${name}`;
});
console.log(greet("Ada"));
console.log(greet("Ben"));
