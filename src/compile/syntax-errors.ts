import { codeOnly } from "./code-only.ts";
import { walk, type JavaScript } from "./javascript.ts";
import { lineAt } from "./positions.ts";
import type { CompileError } from "../protocol/program.ts";
import { SourceError } from "./source-error.ts";
import { describeInvisible } from "../protocol/invisible.ts";

// Turns a parser's complaint into the cause a reader would recognise: pasting, or Rust.

const FENCE = /^[^\S\n]*(?:```|~~~)/m;
const FENCE_MESSAGE =
  "This line is a Markdown code fence, copied along with the code. Delete the opening and closing fence lines.";

const KNOWN_CAUSES: [pattern: RegExp, message: string][] = [
  [
    /[“”„«»]/,
    'This line has curly quotes, which documents and chat apps put in. Code needs straight ones: `"`.',
  ],
  [
    /[‘’‚]/,
    "This line has curly quotes, which documents and chat apps put in. Code needs straight ones: `'`.",
  ],
  [/[–—−]/, "This line has a typographic dash. Code needs the plain minus sign: `-`."],
  [/…/, "This line has a one-character ellipsis. Code needs three full stops: `...`."],
  [
    /\blet\s+mut\b/,
    "`let mut` is Rust. In TypeScript, write `let` for a variable that changes, or `const`: an Option in a `const` can still be filled.",
  ],
  [/(?:[(,=]|\bmove)\s*\|\|/, "`|| value` is a Rust closure. In TypeScript, write `() => value`."],
  [
    /(?:[(,=]|\bmove)\s*\|[\w\s,:&]+\|/,
    "`|x| value` is a Rust closure. In TypeScript, write `(x) => value`.",
  ],
  [
    /\bfn\s+\w+\s*[(<]/,
    "`fn` is Rust. In TypeScript, write `function name(x: Type): Result { … }`.",
  ],
  [
    /^\s*use\s+\w+::/,
    '`use` is Rust. In TypeScript, write `import { None, Option, Some } from "option-defaults";`.',
  ],
  [
    /\b(?:if|while)\s+let\b|\bmatch\s+[^=(].*\{/,
    "Pattern matching is Rust. In TypeScript, write `if (slot.isSome()) { … slot.unwrap() … }`, or use `mapOrElse`.",
  ],
  [
    /^\s*(?:pub\s+)?struct\s+\w/,
    "`struct` is Rust. In TypeScript, write `interface Name { field: Type }`, or a `class`.",
  ],
  [
    /^\s*(?:impl[\s<]|(?:pub\s+)?trait\s+\w)/,
    "`impl` and `trait` are Rust. In TypeScript, write methods inside a `class`, and a trait as an `interface`.",
  ],
  [/^\s*#!?\[\w/, "`#[…]` is a Rust attribute. TypeScript needs none: delete it."],
  [/^\s*macro_rules!/, "`macro_rules!` makes a Rust macro. In TypeScript, write a function."],
  [/^\s*pub\s+\w/, "`pub` is Rust. In TypeScript, write `export`, or nothing inside a class."],
  [
    /\w::[\w<]/,
    "`::` is Rust. In TypeScript, write `Some(value)`, `None<Type>()`, or `Type.member` with a full stop.",
  ],
  [
    /[(,=:]\s*&(?:mut\b|\w)/,
    "`&` and `&mut` are Rust's borrows. TypeScript has none: leave them out.",
  ],
];

const ENTITIES: Record<string, string> = {
  gt: ">",
  lt: "<",
  amp: "&",
  quot: '"',
  apos: "'",
  "#39": "'",
  "#x27": "'",
  "#34": '"',
  "#96": "`",
  "#x3D": "=",
};
const ENTITY = /&(gt|lt|amp|quot|apos|nbsp|#\d+|#x[\da-f]+);/gi;

function describeEntity(name: string): string {
  const meant = ENTITIES[name]
    ? `\`${ENTITIES[name]}\``
    : name === "nbsp"
      ? "a space"
      : "the character itself";
  return `\`&${name};\` is an HTML entity, left by copying a web page's source. Write ${meant} in its place.`;
}

const IDEOGRAPHIC: Record<string, string> = {
  "、": ",",
  "。": ".",
  "「": '"',
  "」": '"',
  "【": "[",
  "】": "]",
  "《": "<",
  "》": ">",
};

function describeFullWidth(code: string): string | undefined {
  const [found] = /(?![\p{L}\p{N}])[\uFF01-\uFF5E、。「」【】《》]/u.exec(code) ?? [];
  if (!found) return undefined;
  const hex = found.charCodeAt(0).toString(16).toUpperCase();
  return `\`${found}\` (U+${hex}) is full-width punctuation, from a Chinese or Japanese keyboard. Code needs the plain \`${IDEOGRAPHIC[found] ?? found.normalize("NFKC")}\`.`;
}

const LINE_NUMBERS =
  "This line starts with a line number, copied along with the code. Delete the number from each line.";

/** Whether the parser tripped just after a number that counts lines. */
function hasLineNumber(lines: string[], index: number, column: number): boolean {
  const numberOn = (line: string | undefined): number => Number(/^\s*(\d+)/.exec(line ?? "")?.[1]);
  const line = lines[index] ?? "";
  const [prefix] = /^\s*\d+\s*[.:|)│]?\s*(?=[^\d\s])/.exec(line) ?? [];
  if (prefix === undefined || column > prefix.length) return false;
  const counts = [-1, 1].some((step) => numberOn(lines[index + step]) === numberOn(line) + step);
  return (
    counts ||
    /^(?:import|export|const|let|function|class|console)\b/.test(line.slice(prefix.length))
  );
}

const MACROS: [name: RegExp, advice: string][] = [
  [/^(?:e?print(?:ln)?|dbg)$/, "write `console.log(…)`"],
  [/^vec$/, "write an array, as in `[1, 2]`"],
  [/^(?:panic|todo|unimplemented|unreachable)$/, 'write `throw new Error("…")`'],
  [/^format$/, "write a template literal"],
  [/^(?:debug_)?assert(?:_eq|_ne)?$/, "write `console.assert(condition)`"],
];
const MACRO_CALL = /(?<![\w$.])([a-z_]\w*)!\s*[([{]/g;

function describeMacro(name: string): string {
  const advice =
    MACROS.find(([pattern]) => pattern.test(name))?.[1] ?? "there are none: call a function";
  return `\`${name}!\` is a Rust macro. In TypeScript, ${advice}.`;
}

/** Some pastes are valid code that uses an undefined name: `a &lt; b`, or `println!("…")`. */
export function pastedNames(source: string): Record<string, string> {
  const code = codeOnly(source);
  return Object.fromEntries([
    ...Array.from(code.matchAll(ENTITY), ([, name = ""]) => [name, describeEntity(name)]),
    ...Array.from(code.matchAll(MACRO_CALL), ([, name = ""]) => [name, describeMacro(name)]),
  ]) as Record<string, string>;
}

function knownCause(code: string): string | undefined {
  const [entity] = code.matchAll(ENTITY);
  // `name!(…)` is TypeScript too, so only a macro that Rust is known for is named.
  const macro = Array.from(code.matchAll(MACRO_CALL), ([, name = ""]) => name).find(
    (name) => name === "matches" || MACROS.some(([pattern]) => pattern.test(name)),
  );
  return (
    describeInvisible(code) ??
    (entity && describeEntity(entity[1] ?? "")) ??
    describeFullWidth(code) ??
    KNOWN_CAUSES.find(([pattern]) => pattern.test(code))?.[1] ??
    (macro && describeMacro(macro))
  );
}

/** A fenced block is valid JavaScript by accident: an empty template, used as a tag. */
export function rejectFences({ tree, positions }: JavaScript): void {
  walk(tree, (node) => {
    if (node.type === "TaggedTemplateExpression" && node.tag.type === "TemplateLiteral") {
      throw new SourceError("A template literal cannot be called", positions.offset(node.start));
    }
  });
}

export function explainSyntaxError(source: string, { message, offset }: SourceError): CompileError {
  // An error at the very end belongs to the last line that has anything on it.
  const line = lineAt(source, Math.min(offset, source.trimEnd().length));
  const fence = FENCE.exec(source);
  if (fence) {
    return { message: FENCE_MESSAGE, line: lineAt(source, fence.index) };
  }

  const lines = codeOnly(source).split("\n");
  const column = offset - source.lastIndexOf("\n", offset - 1) - 1;
  const known = hasLineNumber(lines, line - 1, column)
    ? LINE_NUMBERS
    : knownCause(lines[line - 1] ?? "");
  if (known) return { message: known, line };
  if (offset >= source.trimEnd().length) {
    return { message: "SyntaxError: The code ends too soon. Is a closing bracket missing?", line };
  }
  return { message: `SyntaxError: ${message}`, line };
}
