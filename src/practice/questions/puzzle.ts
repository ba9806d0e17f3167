// A puzzle is half of a question: a few lines of code, in two versions.
import { givesOption, isLazy, lazyTwinOf, type Method } from "../../protocol/methods.ts";
import type { Belief } from "../beliefs.ts";
import type { Nouns } from "./nouns.ts";

export interface Version {
  code: string[];
  prints: string[];
  /** A reader who holds this expects the code to print what the other version prints. */
  belief: Belief;
}

export interface Puzzle {
  versions: [Version, Version];
  /** Other beliefs that would change its output. The rest of the question must not test them. */
  alsoAffectedBy?: Belief[];
}

export type PuzzleWriter = (nouns: Nouns) => Puzzle;

/** Two versions that differ only in which of two values stands where. */
export function bothWaysRound(
  [first, second]: [string, string, ...string[]],
  write: (one: string, other: string) => Version,
): [Version, Version] {
  return [write(first, second), write(second, first)];
}

/** Two versions that differ only in whether they call this method or its lazy twin. */
export function eagerAndLazy(
  eager: Method,
  write: (method: Method) => Version,
): [Version, Version] {
  const lazy = lazyTwinOf(eager, "option");
  if (!lazy) throw new Error(`${eager} has no lazy twin.`);
  return [write(eager), write(lazy)];
}

/** `prefixed("saved", "theme")` is `savedTheme`. */
export function prefixed(prefix: string, name: string): string {
  return prefix + name.charAt(0).toUpperCase() + name.slice(1);
}

/** `.or(fallback)`, or `.orElse(() => fallback)`. */
export function callOf(method: Method, fallback: string): string {
  return `.${method}(${isLazy(method) ? "() => " : ""}${fallback})`;
}

/** How `console.log` shows the result of a method that has found this string. */
export function shownResult(method: Method, value: string): string {
  return givesOption(method) ? `Some("${value}")` : value;
}

/** How `console.log` shows an array of strings. */
export function shownArray(items: string[]): string {
  return items.length === 0 ? "[]" : `[ ${items.map((item) => `'${item}'`).join(", ")} ]`;
}
