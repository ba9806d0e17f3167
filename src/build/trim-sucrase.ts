import type { Plugin } from "vite";
import { leaveOut, patching, type Patch } from "./patches.ts";

/** sucrase's support for JSX, Flow, Jest, CommonJS and old engines, which erasing TypeScript never reaches. */
const UNREACHED = [
  "CJSImportProcessor",
  "parser/plugins/flow",
  "parser/plugins/jsx/index",
  ...[
    "CJSImport",
    "Flow",
    "JestHoist",
    "JSX",
    "NumericSeparator",
    "OptionalCatchBinding",
    "OptionalChainingNullish",
    "ReactDisplayName",
    "ReactHotLoader",
  ].map((name) => `transformers/${name}Transformer`),
];

const PATCHES: Patch[] = [
  ...UNREACHED.map((name) => leaveOut(`sucrase/dist/esm/${name}.js`)),
  {
    // Its check of our options, which TypeScript has already made.
    file: "sucrase/dist/esm/Options.js",
    replacements: [
      [/^[^]*export function validateOptions[^]*$/, "export function validateOptions() {}"],
    ],
  },
];

/** Leaves out of the reader's download the parts of sucrase that tree shaking cannot. */
export function trimSucrase(): Plugin {
  return patching("trim-sucrase", PATCHES);
}
