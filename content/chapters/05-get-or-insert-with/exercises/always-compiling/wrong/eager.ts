// Breaks: once
import { None } from "option-defaults";

type Template = (name: string) => string;

export function makeGreeter(compile: () => Template) {
  const template = None<Template>();
  return (name: string) => template.getOrInsert(compile())(name);
}
