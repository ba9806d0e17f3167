type Template = (name: string) => string;

export function makeGreeter(compile: () => Template) {
  let template: Template | undefined;
  return (name: string): string => (template ??= compile())(name);
}
