/** In the order a summary lists them. */
export const FATES = ["used", "wasted", "unused", "skipped", "threw"] as const;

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

export const MAP_METHODS = ["getOrInsert", "getOrInsertComputed"] as const;

export const OPERATORS = ["??", "??=", "||", "||="] as const;

export const METHODS = [...OPTION_METHODS, "getOrInsertComputed", ...OPERATORS] as const;

export function isLazy(method: string): boolean {
  return method !== "or" && method !== "unwrapOr" && method !== "mapOr" && method !== "getOrInsert";
}

/** Whether the method puts a fallback that it uses into its receiver. */
export function fillsSlot(method: string): boolean {
  return method.startsWith("getOrInsert") || method.endsWith("=");
}
