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
    /\w::[\w<]/,
    "`::` is Rust. In TypeScript, write `Some(value)`, `None<Type>()`, or `Type.member` with a full stop.",
  ],
  [
    /[(,=:]\s*&(?:mut\b|\w)/,
    "`&` and `&mut` are Rust's borrows. TypeScript has none: leave them out.",
  ],
];

/** Blanks strings and comments, where anything may stand. */
function codeOnly(line: string): string {
  return line.replace(/"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|`[^`]*`|\/\/.*|\/\*.*?\*\//g, '""');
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

  const code = codeOnly(source.split("\n")[line - 1] ?? "");
  const known =
    describeInvisible(code) ?? KNOWN_CAUSES.find(([pattern]) => pattern.test(code))?.[1];
  if (known) return { message: known, line };
  if (offset >= source.trimEnd().length) {
    return { message: "SyntaxError: The code ends too soon. Is a closing bracket missing?", line };
  }
  return { message: `SyntaxError: ${message}`, line };
}
