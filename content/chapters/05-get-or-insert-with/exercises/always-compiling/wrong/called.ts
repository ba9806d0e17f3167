// Breaks: greeting
import { None } from "option-defaults";

type Template = (name: string) => string;

export function makeGreeter(compile: () => Template) {
  const template = None<Template>();
  return (name: string): string =>
    template.getOrInsertWith(compile())(name);
}

const greet = makeGreeter(() => {
  console.log("compiling");
  return (name) => `Hello, ${name}`;
});
console.log(greet("Ada"));
console.log(greet("Ben"));
