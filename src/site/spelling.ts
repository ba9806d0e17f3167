import { METHODS } from "../runtime/methods.ts";

/** The method that a word names, in Rust's spelling or TypeScript's: `or_else` is `orElse`. */
export function methodNamed(word: string): string | undefined {
  const letters = word.replaceAll("_", "").toLowerCase();
  return METHODS.find((method) => method.toLowerCase() === letters);
}
