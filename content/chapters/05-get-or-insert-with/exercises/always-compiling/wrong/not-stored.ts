// Explained as: not-stored
import { None } from "option-defaults";

type Template = (name: string) => string;

export function makeGreeter(compile: () => Template) {
  const t = None();
  return (n: string) => t.unwrapOrElse(compile)(n);
}
