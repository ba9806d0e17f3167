export const FATES = ["used", "wasted", "unused", "skipped", "threw"] as const;

/**
 * What the reader sees, in the order a summary lists them. `empty` is a fallback that was used
 * and had no value either.
 */
export const OUTCOMES = ["used", "empty", "wasted", "unused", "skipped", "threw"] as const;

export const OPTION_METHODS = [
  "or",
  "orElse",
  "unwrapOr",
  "unwrapOrElse",
  "mapOr",
  "mapOrElse",
  "getOrInsert",
  "getOrInsertWith",
] as const;

/** On a Map and on a WeakMap. */
export const MAP_METHODS = ["getOrInsert", "getOrInsertComputed"] as const;

export const OPERATORS = ["??", "??=", "||", "||="] as const;

/** The default of a parameter or a destructured name. */
export const DEFAULT = "=";

export const METHODS = [...OPTION_METHODS, "getOrInsertComputed", ...OPERATORS, DEFAULT] as const;

// These run inside the reader's program, so they call no built-in that it could have replaced.

export function isLazy(method: string): boolean {
  return method !== "or" && method !== "unwrapOr" && method !== "mapOr" && method !== "getOrInsert";
}

/** Whether it is syntax, and so has no call and takes no factory. */
export function isOperator(method: string): boolean {
  return method[0] === "?" || method[0] === "|" || method === DEFAULT;
}

/** Whether the method puts a fallback that it uses into its receiver. */
export function fillsSlot(method: string): boolean {
  return method[0] === "g" || method === "??=" || method === "||=";
}

/** The lazy method that does what an eager one does. */
export function lazyTwinOf(method: string, onMap: boolean): string {
  if (method !== "getOrInsert") return `${method}Else`;
  return onMap ? "getOrInsertComputed" : "getOrInsertWith";
}
