import { readFileSync } from "node:fs";
import type { Plugin } from "vite";

/** sucrase's support for JSX, Flow, Jest, CommonJS and old engines, which erasing TypeScript never reaches. */
const UNREACHED =
  /sucrase\/dist\/esm\/(?:CJSImportProcessor|parser\/plugins\/(?:flow|jsx\/index)|transformers\/(?:CJSImport|Flow|JestHoist|JSX|NumericSeparator|Optional\w+|ReactDisplayName|ReactHotLoader)Transformer)\.js$/;

/** Its check of our options, which TypeScript has already made. */
const OPTIONS_CHECK = /sucrase\/dist\/esm\/Options\.js$/;

/** Leaves out of the reader's download the parts of sucrase that tree shaking cannot. */
export function trimSucrase(): Plugin {
  return {
    name: "trim-sucrase",
    load(id) {
      if (OPTIONS_CHECK.test(id)) return "export function validateOptions() {}";
      if (!UNREACHED.test(id)) return undefined;
      const exported = readFileSync(id, "utf8").matchAll(/^export (?:function )?(\w+)/gm);
      const names = Array.from(exported, ([, name]) => `leftOut as ${name}`);
      return `function leftOut() { throw new Error("This part of sucrase was left out.") } export { ${names.join()} };`;
    },
  };
}
