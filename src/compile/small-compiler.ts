import type { AnyNode } from "acorn";
import { codeOnly } from "./code-only.ts";
import type { Edits } from "./edits.ts";
import { walk, type JavaScript } from "./javascript.ts";
import { SourceError } from "./source-error.ts";
import { eraseWithSucrase } from "./sucrase.ts";

// sucrase is a twentieth of TypeScript's weight and agrees with it on nearly everything.
// This file knows where it does not. A false alarm costs a download, never a wrong result.

const GAP = String.raw`[^\S\n]+`;
// Looser than a real name, because Unicode classes would slow every first run.
const NAME = String.raw`[\w$\u00AA-\uFFFF]+`;
const NAMESPACE = new RegExp(
  String.raw`\b(?:namespace|module)${GAP}${NAME}(?:\s*\.\s*${NAME})*\s*\{`,
);
const ENUM = new RegExp(String.raw`\benum${GAP}(${NAME})\s*\{([^}]*)`, "g");
const COMPUTED_MEMBER = /=(?!\s*(?:"[^"\n]*"|'[^'\n]*'|-?[\d.]+)\s*(?:,|$))/;
const ASSERTION_ENDING_A_LINE = /\b(?:return|throw|yield)[ \t]*<[^\n(]*>[ \t\r]*\n/;

/** Valid code that sucrase, or the parser after it, takes for an error on the same line. */
const MISREAD = [
  /(?:^|[\s({;=])@[\p{ID_Start}$_(]/u,
  /\baccessor\s+[\p{ID_Continue}$#["'.]/u,
  /\b(?:type|interface)\s.*\belse\b/,
  /\byield\s*[),\]:]/,
  /\?\s*\([^()]*\)\s*:.*=>/,
  /^\s*(?:public|private|protected|override)\s+\*/,
];

function hasUnusualEnum(source: string): boolean {
  return Array.from(source.matchAll(ENUM)).some(
    ([, name = "", body = ""]) =>
      COMPUTED_MEMBER.test(body) || body.split(/[\s,=]+/).includes(name),
  );
}

/** The part of an expression that the rest continues, as `a` is in `a(b)` and in `a - b`. */
function headOf(node: AnyNode): AnyNode | undefined {
  if (node.type === "CallExpression") return node.callee;
  if (node.type === "TaggedTemplateExpression") return node.tag;
  if (node.type === "BinaryExpression") return node.left;
  return node.type === "MemberExpression" && node.computed ? node.object : undefined;
}

/** Erasing a type can join what it kept apart: `a \n interface B {} \n (c)`, or `1 + 2 as T * 3`. */
function mayBeJoined(node: AnyNode, { code, positions }: JavaScript): boolean {
  const head = headOf(node);
  if (!head) return false;
  const gap = /^(?:\s|\/\/.*|\/\*[^]*?\*\/)*/.exec(code.slice(head.end, node.end))?.[0] ?? "";
  if (!gap || code[head.end + gap.length] === "?") return false;
  const written = positions.source.slice(
    positions.span(head).end,
    positions.offset(head.end + gap.length),
  );
  const erasedStatement = gap.includes("\n") && !written.startsWith("<");
  return written !== gap && (erasedStatement || /^\s*(?:as|satisfies)\b/.test(written));
}

function differsFromTypeScript(javascript: JavaScript): boolean {
  let differs = false;
  walk(javascript.tree, (node) => {
    const disposes = node.type === "VariableDeclaration" && node.kind.endsWith("using");
    differs ||= disposes || mayBeJoined(node, javascript);
  });
  return differs;
}

/**
 * Erases types, or gives `undefined` when only the full compiler would get it right.
 * What it throws is no proof of a mistake: it may have a gap that is not listed here.
 */
export function eraseTypesQuickly(source: string): JavaScript | undefined {
  const code = codeOnly(source);
  if (NAMESPACE.test(code) || ASSERTION_ENDING_A_LINE.test(code) || hasUnusualEnum(code))
    return undefined;
  try {
    const javascript = eraseWithSucrase(source);
    return javascript && !differsFromTypeScript(javascript) ? javascript : undefined;
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    const [line = ""] = code.slice(code.lastIndexOf("\n", error.offset) + 1).split("\n", 1);
    if (MISREAD.some((pattern) => pattern.test(line))) return undefined;
    throw error;
  }
}

/** TypeScript declares parameter properties ahead of other fields, which shows when printed. */
export function declareParameterProperties({ tree, positions }: JavaScript, edits: Edits): void {
  walk(tree, (node, ancestors) => {
    if (node.type !== "MethodDefinition" || node.kind !== "constructor") return;
    for (const statement of node.value.body.body) {
      if (statement.type !== "ExpressionStatement" || positions.isWritten(statement.start))
        continue;
      const { expression } = statement;
      if (expression.type !== "AssignmentExpression" || expression.right.type !== "Identifier")
        continue;
      edits.insert((ancestors.at(-1)?.start ?? 0) + 1, `${expression.right.name};`);
    }
  });
}
