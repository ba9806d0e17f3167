import type { AnyNode } from "acorn";
import { transform } from "sucrase";
import type { Edits } from "./edits.ts";
import { parseJavaScript, walk, type JavaScript } from "./javascript.ts";
import { SourceError } from "./source-error.ts";

// sucrase is a twentieth of TypeScript's weight and agrees with it on nearly everything.
// This file knows where it does not. A false alarm costs a download, never a wrong result.

const GAP = String.raw`(?:[^\S\n]|/\*[^*]*\*/)+`;
const NAME = String.raw`[\p{ID_Continue}$]+`;
const NAMESPACE = new RegExp(
  String.raw`\b(?:namespace|module)${GAP}${NAME}(?:\s*\.\s*${NAME})*\s*(?:\{|/[/*])`,
  "u",
);
const ENUM = new RegExp(String.raw`\benum${GAP}${NAME}\s*\{([^}]*)`, "gu");
const COMPUTED_MEMBER = /=(?!\s*(?:"[^"\n]*"|'[^'\n]*'|-?[\d.]+)\s*(?:,|\/[/*]|$))/;
const DECORATOR_OR_ACCESSOR = /(?:^|[\s({;=])@[\p{ID_Start}$_(]|\baccessor\s+[\p{ID_Start}$_#["']/u;

function hasComputedEnum(source: string): boolean {
  return Array.from(source.matchAll(ENUM)).some(([, body = ""]) => COMPUTED_MEMBER.test(body));
}

/** Erasing a type between two lines can join them, as in `a \n interface B {} \n (c)`. */
function mayJoinLines(node: AnyNode, { code, positions }: JavaScript): boolean {
  const head =
    node.type === "CallExpression"
      ? node.callee
      : node.type === "TaggedTemplateExpression"
        ? node.tag
        : node.type === "MemberExpression" && node.computed
          ? node.object
          : undefined;
  if (!head) return false;
  const gap = /^(?:\s|\/\/.*|\/\*[^]*?\*\/)*/.exec(code.slice(head.end, node.end))?.[0] ?? "";
  if (!gap.includes("\n") || code[head.end + gap.length] === "?") return false;
  const written = positions.offset(head.end + gap.length) - positions.span(head).end;
  return written !== gap.length;
}

function differsFromTypeScript(javascript: JavaScript): boolean {
  let differs = false;
  walk(javascript.tree, (node) => {
    const disposes = node.type === "VariableDeclaration" && node.kind.endsWith("using");
    differs ||= disposes || mayJoinLines(node, javascript);
  });
  return differs;
}

function erase(source: string): JavaScript {
  try {
    const { code, sourceMap } = transform(source, {
      transforms: ["typescript"],
      disableESTransforms: true,
      filePath: "source.ts",
      sourceMapOptions: { compiledFilename: "source.js" },
    });
    return parseJavaScript(source, code, sourceMap?.mappings ?? "");
  } catch (error) {
    throw SourceError.fromParser(error);
  }
}

/** Erases types, or gives `undefined` when only the full compiler would get it right. */
export function eraseTypesQuickly(source: string): JavaScript | undefined {
  if (NAMESPACE.test(source) || hasComputedEnum(source)) return undefined;
  try {
    const javascript = erase(source);
    return differsFromTypeScript(javascript) ? undefined : javascript;
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    const lineStart = source.lastIndexOf("\n", error.offset) + 1;
    const [line = ""] = source.slice(lineStart).split("\n", 1);
    if (DECORATOR_OR_ACCESSOR.test(line)) return undefined;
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
