import { defaultJavaScriptRegexConstructor } from "shiki/engine/javascript";
import typescript from "shiki/langs/typescript.mjs";

const PATTERN_KEYS = ["match", "begin", "end", "while"];

function patternsIn(rule: object): string[] {
  return Object.entries(rule).flatMap(([key, value]: [string, unknown]) => {
    if (typeof value === "string") return PATTERN_KEYS.includes(key) ? value : [];
    return typeof value === "object" && value ? patternsIn(value) : [];
  });
}

/** The patterns of Shiki's TypeScript grammar. Translating them in the page would freeze it as Monaco opens. */
export function translatedPatterns(): Record<string, [source: string, flags: string]> {
  const options = { target: "ES2018", lazyCompileLength: Infinity } as const;
  return Object.fromEntries(
    [...new Set(patternsIn(typescript))].flatMap((pattern) => {
      const regExp = defaultJavaScriptRegexConstructor(pattern, options);
      // A subclass does more than its source says, and is left for the page to make.
      return regExp.constructor === RegExp ? [[pattern, [regExp.source, regExp.flags]]] : [];
    }),
  );
}
