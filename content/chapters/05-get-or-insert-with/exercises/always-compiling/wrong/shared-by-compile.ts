// Breaks: separate
// Mistake: Greeters that are given the same `compile` share one
// template, so only the first of them to be used calls `compile`.
type Template = (name: string) => string;

const templates = new Map<() => Template, Template>();

export function makeGreeter(compile: () => Template) {
  return (name: string): string => {
    return templates.getOrInsertComputed(compile, compile)(name);
  };
}
