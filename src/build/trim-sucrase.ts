import type { Plugin } from "vite";
import { Patches, type Patch } from "./patches.ts";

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

function leaveOut(module: string): string {
  const exported = module.matchAll(/^export (?:function )?(\w+)/gm);
  const names = Array.from(exported, ([, name]) => `leftOut as ${name}`);
  return `function leftOut() { throw new Error("This part of sucrase was left out.") } export { ${names.join()} };`;
}

const PATCHES: Patch[] = [
  ...UNREACHED.map((name): Patch => ({
    file: `sucrase/dist/esm/${name}.js`,
    replacements: [[/^[^]*\bexport [^]*$/, leaveOut]],
  })),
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
  const patches = new Patches(PATCHES);
  return {
    name: "trim-sucrase",
    // The development server loads files one at a time, and has no end at which to count them.
    apply: "build",
    load: (id) => patches.load(id),
    buildEnd(error) {
      if (!error) patches.assertAllApplied();
    },
  };
}
