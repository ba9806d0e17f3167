import { defaultJavaScriptRegexConstructor } from "shiki/engine/javascript";

/** Oniguruma patterns, each with its JavaScript source and flags. */
export type Translations = Record<string, [source: string, flags: string]>;

/** Makes a grammar's patterns for Shiki, translating only those that the build has not. */
export function regexConstructorWith(translations: Translations): (pattern: string) => RegExp {
  return (pattern) => {
    const translation = Object.hasOwn(translations, pattern) && translations[pattern];
    return translation ? new RegExp(...translation) : defaultJavaScriptRegexConstructor(pattern);
  };
}
