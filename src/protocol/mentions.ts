import { DEFAULT, isLazy, METHODS, type Method } from "./methods.ts";

/** The method that a word names, in Rust's spelling or TypeScript's: `or_else` is `orElse`. */
export function methodNamed(word: string): Method | undefined {
  const letters = word.replaceAll("_", "").toLowerCase();
  return METHODS.find((method) => method !== DEFAULT && method.toLowerCase() === letters);
}

/** A name, perhaps with a receiver before it or one list of arguments after it. */
const MENTION =
  /^(?:(?:Option|Map|Map\.prototype|[a-z][\w.]*)?(?:\.|::))?([\w?|=]+)(?:\((?!.*\)\.).*\))?$/;

/** The colour class for code that names one method, in either spelling: `or`, `.or_else(f)`. */
export function timingClass(code: string): "od-eager" | "od-lazy" | undefined {
  const name = methodNamed(MENTION.exec(code)?.[1] ?? "");
  if (!name) return undefined;
  return isLazy(name) ? "od-lazy" : "od-eager";
}
