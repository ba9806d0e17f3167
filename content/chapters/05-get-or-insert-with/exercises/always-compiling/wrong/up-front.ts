// Explained as: too-soon
type Template = (name: string) => string;

export function makeGreeter(compile: () => Template) {
  const template = compile();
  return (name: string) => template(name);
}
