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

/** The keywords of sucrase's generated trie, each with its token, as a Map. */
function keywordMap(trie: string): string {
  const nodes = [...trie.matchAll(/\/\/ ("\w+")\n\s*([^,]+),/g)];
  const keywords = nodes.flatMap(([, word, token]) =>
    token === "-1" ? [] : `[${word}, ${token}]`,
  );
  return `new Map([${keywords.join()}])`;
}

const SUCRASE: Patch[] = [
  ...UNREACHED.map((name) => leaveOut(`sucrase/dist/esm/${name}.js`)),
  {
    // Its check of our options, which TypeScript has already made.
    file: "sucrase/dist/esm/Options.js",
    replacements: [
      [/^[^]*export function validateOptions[^]*$/, "export function validateOptions() {}"],
    ],
  },
  {
    // All but the first helper are for CommonJS and old engines.
    file: "sucrase/dist/esm/HelperManager.js",
    replacements: [[/^ {2}interopRequireWildcard: `[^]*?^\};/m, "};"]],
  },
  {
    file: "sucrase/dist/esm/parser/tokenizer/readWordTree.js",
    replacements: [[/new Int32Array\([^]*\)/, keywordMap]],
  },
  {
    file: "sucrase/dist/esm/parser/tokenizer/readWord.js",
    replacements: [
      [/let treePos = 0;[^]*?return;\s*\}/, "let pos = state.pos;"],
      [
        /state\.pos = pos;\s*finishToken\(tt\.name\);/,
        `const keyword = READ_WORD_TREE.get(input.slice(state.pos, pos)) ?? 0;
        state.pos = pos;
        if (keyword & 1) finishToken(keyword >>> 1);
        else finishToken(tt.name, keyword >>> 1);`,
      ],
    ],
  },
];

/** acorn's Unicode tables and its grammar of regular expressions. The engine has both, and has the last word. */
const ACORN: Patch = {
  file: "acorn/dist/acorn.mjs",
  replacements: [
    [/^var nonASCIIidentifier(?:Start)? = .*$/gm, ""],
    [
      /if \(code <= 0xffff\) \{ return code >= 0xaa && nonASCIIidentifierStart\.[^]*?\n\}/,
      String.raw`return /\p{ID_Start}/u.test(String.fromCodePoint(code || 0)) }`,
    ],
    [
      /if \(code <= 0xffff\) \{ return code >= 0xaa && nonASCIIidentifier\.[^]*?\n\}/,
      String.raw`return /[\p{ID_Continue}\u200c\u200d]/u.test(String.fromCodePoint(code || 0)) }`,
    ],
    [/^var scriptValuesAddedInUnicode = [^]*?(?=^var Token = )/m, ""],
    [/var state = this\.regexpState [^]*?this\.validateRegExpPattern\(state\);/, ""],
    [
      /\/\/ ESTree requires null if it failed to instantiate RegExp object\./,
      // Firefox says only "unterminated parenthetical", for one.
      'this.raise(start, e.message.replace(/^(?!.*regular expression)/i, "Invalid regular expression: "));',
    ],
  ],
};

/** eslint-scope takes only two tables from estraverse. */
const ESTRAVERSE: Patch = {
  file: "estraverse/estraverse.js",
  replacements: [
    [
      /^ {4}BREAK = \{\};[^]*(?=^ {4}return exports;)/m,
      "exports.Syntax = Syntax; exports.VisitorKeys = VisitorKeys;",
    ],
  ],
};

/** Leaves out of the reader's download the parts of its parsers that tree shaking cannot. */
export function trimCompiler(): Plugin {
  return patching("trim-compiler", [...SUCRASE, ACORN, ESTRAVERSE]);
}
