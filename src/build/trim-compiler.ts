import type { Plugin } from "vite";
import { leaveOut, patching } from "./patches.ts";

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

/** Leaves out of the reader's download the whole modules that tree shaking cannot. */
export function trimCompiler(): Plugin {
  const patches = UNREACHED.map((name) => leaveOut(`sucrase/dist/esm/${name}.js`));
  return patching("trim-compiler", patches);
}
