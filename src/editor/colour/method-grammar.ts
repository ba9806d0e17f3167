import type { LanguageRegistration } from "shiki";
import { isLazy, METHODS } from "../../protocol/methods.ts";

function callsTo(role: "eager" | "lazy"): { name: string; match: string } {
  const names = METHODS.filter((name) => /^\w/.test(name) && isLazy(name) === (role === "lazy"));
  const rustNames = names.map((name) => name.replace(/[A-Z]/g, "_$&").toLowerCase());
  return {
    name: `method.${role}`,
    match: `(?<=\\.)(?:${[...names, ...rustNames].join("|")})(?=\\()`,
  };
}

/** Teaches Shiki's TypeScript and Rust which methods are eager and which are lazy. */
export const METHOD_GRAMMAR: LanguageRegistration = {
  name: "option-methods",
  scopeName: "option-methods.injection",
  injectTo: ["source.ts", "source.rust"],
  injectionSelector: "L:source -comment -string, L:meta.template.expression -comment",
  patterns: [callsTo("eager"), callsTo("lazy")],
  repository: {},
};
