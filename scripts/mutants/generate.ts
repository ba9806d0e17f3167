import { Instrumenter } from "@stryker-mutator/instrumenter";
import ts from "typescript";
import type { Replacement } from "../../src/protocol/program.ts";
import { withReplacements } from "../../src/report/lazy-offers.ts";

/** An answer with one mechanical change. */
export interface Mutant {
  /** Says what was changed, and stays the same while that line does. */
  name: string;
  source: string;
}

const SILENT = { debug() {}, info() {}, warn() {}, isDebugEnabled: () => false };

/** Boundaries, negated tests, emptied blocks and the like, from Stryker. */
async function generalChanges(source: string, file: ts.SourceFile): Promise<Replacement[][]> {
  const { mutants } = await new Instrumenter(SILENT as never).instrument(
    [{ name: "answer.ts", content: source, mutate: true }],
    { plugins: null, excludedMutations: [], ignorers: [] },
  );
  const offsetOf = ({ line, column }: { line: number; column: number }): number =>
    file.getPositionOfLineAndCharacter(line, column);
  return mutants.map(({ location, replacement, mutatorName }) => [
    {
      start: offsetOf(location.start),
      end: offsetOf(location.end),
      // Stryker swaps nodes, so its text needs parentheses to bind as the old one did.
      text: /Logical|Arithmetic|Equality/.test(mutatorName) ? `(${replacement})` : replacement,
    },
  ]);
}

const EAGER_TWINS: Record<string, string> = {
  orElse: "or",
  unwrapOrElse: "unwrapOr",
  mapOrElse: "mapOr",
  getOrInsertWith: "getOrInsert",
  getOrInsertComputed: "getOrInsert",
};
const FILLING_SWAPS: Record<string, string[]> = {
  getOrInsert: ["unwrapOr", "insert"],
  getOrInsertWith: ["unwrapOrElse"],
  unwrapOr: ["getOrInsert"],
  unwrapOrElse: ["getOrInsertWith"],
  insert: ["getOrInsert"],
  takeIf: ["filter", "take"],
};

function replacing(node: ts.Node, text: string): Replacement {
  return { start: node.getStart(), end: node.end, text };
}

function descendantsOf(node: ts.Node): ts.Node[] {
  return node.getChildren().flatMap((child) => [child, ...descendantsOf(child)]);
}

/** Eager for lazy, and filling for not filling. */
function methodChanges(call: ts.CallExpression): Replacement[][] {
  if (!ts.isPropertyAccessExpression(call.expression)) return [];
  const { name } = call.expression;
  const swaps = Object.hasOwn(FILLING_SWAPS, name.text) ? (FILLING_SWAPS[name.text] ?? []) : [];
  const changes = swaps.map((other) => [replacing(name, other)]);
  const key = name.text === "getOrInsertComputed" ? call.arguments[0] : undefined;
  const factory = call.arguments[key ? 1 : 0];
  if (!factory || !Object.hasOwn(EAGER_TWINS, name.text)) return changes;
  const called = replacing(factory, `(${factory.getText()})(${key?.getText() ?? ""})`);
  return [...changes, [replacing(name, EAGER_TWINS[name.text] ?? ""), called]];
}

/** A slot moved out to the file, or in to each function that uses it. */
function slotChanges(slot: ts.VariableDeclaration | ts.PropertyDeclaration): Replacement[][] {
  const { initializer } = slot;
  const owner = ts.findAncestor(slot, (node) => ts.isFunctionLike(node) || ts.isClassLike(node));
  if (!owner || !initializer || !/^None\b.*\(\)$/.test(initializer.getText())) return [];
  const out = [
    { start: 0, end: 0, text: "const shared = None();" },
    replacing(initializer, "shared"),
  ];
  const uses = descendantsOf(owner).filter(
    (node) =>
      ts.isPropertyAccessExpression(node.parent) &&
      node.parent.expression === node &&
      node.getText().replace(/^this\./, "") === slot.name.getText() &&
      ts.findAncestor(node, ts.isFunctionLike) !== owner,
  );
  return [out, ...uses.map((use) => [replacing(use, "None()")])];
}

function ownChanges(node: ts.Node): Replacement[][] {
  if (ts.isCallExpression(node)) return methodChanges(node);
  if (ts.isVariableDeclaration(node) || ts.isPropertyDeclaration(node)) return slotChanges(node);
  if (node.kind === ts.SyntaxKind.QuestionQuestionEqualsToken)
    return ["??", "||="].map((it) => [replacing(node, it)]);
  if (node.kind === ts.SyntaxKind.QuestionQuestionToken) return [[replacing(node, "||")]];
  const canGo =
    ts.isExpressionStatement(node) || ts.isThrowStatement(node) || ts.isReturnStatement(node);
  return canGo ? [[replacing(node, ";")]] : [];
}

/** Every mutant of an answer. The lines after its last export only try it out, and are left alone. */
export async function mutantsOf(source: string): Promise<Mutant[]> {
  const file = ts.createSourceFile("answer.ts", source, ts.ScriptTarget.Latest, true);
  const end = file.statements.findLast((it) => it.getText().startsWith("export"))?.end ?? 0;
  const changes = [
    ...(await generalChanges(source, file)),
    ...descendantsOf(file).flatMap(ownChanges),
  ];
  const brief = (text: string): string => text.replace(/\s+/g, " ").slice(0, 50);

  const bySource = new Map<string, string>();
  for (const replacements of changes.filter((it) => it.every(({ start }) => start < end))) {
    const { start, end: stop, text } = replacements.find((it) => it.end > 0) as Replacement;
    const { line, character } = file.getLineAndCharacterOfPosition(start);
    bySource.set(
      withReplacements(source, replacements),
      `${line + 1}:${character + 1} ${brief(source.slice(start, stop))} → ${brief(text)}`,
    );
  }
  return Array.from(bySource, ([mutated, name]) => ({ name, source: mutated }));
}
