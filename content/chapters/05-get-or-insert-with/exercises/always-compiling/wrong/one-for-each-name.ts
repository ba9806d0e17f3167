// Breaks: once
// Mistake: A greeter compiles the template again for each name that
// it has not greeted before.
type Template = (name: string) => string;

export function makeGreeter(compile: () => Template) {
  const templates = new Map<string, Template>();
  return (name: string): string => {
    return templates.getOrInsertComputed(name, compile)(name);
  };
}
