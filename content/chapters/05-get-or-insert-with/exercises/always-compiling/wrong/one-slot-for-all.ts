// Explained as: shared-state
import { None } from "option-defaults";

type Template = (name: string) => string;

const template = None<Template>();

export function makeGreeter(compile: () => Template) {
  return (name: string) => template.getOrInsertWith(compile)(name);
}
