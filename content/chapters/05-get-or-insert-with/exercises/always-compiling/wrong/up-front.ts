// Breaks: lazy
// Mistake: The template is compiled as soon as the greeter is made,
// whether or not anybody is ever greeted.
type Template = (name: string) => string;

export function makeGreeter(compile: () => Template) {
  const template = compile();
  return (name: string) => template(name);
}
