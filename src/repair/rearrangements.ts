// Changes that use only what the answer already has: a piece left out, or two exchanged.
import type { AnyNode } from "acorn";
import { asMethod } from "../protocol/methods.ts";
import type { ParsedAnswer } from "./parsed-answer.ts";
import { constantTests, put, type Edit, type Piece, type Proposal } from "./proposal.ts";
import {
  asMethodCall,
  isOwnField,
  namesAt,
  statementsIn,
  tight,
  valuesIn,
  type Role,
} from "./syntax.ts";

/** The expressions whose value could tell a reader something. A long one would point at nothing in particular. */
export function replaceableIn(answer: ParsedAnswer): { node: AnyNode; role: Role }[] {
  return valuesIn(answer).filter(
    ({ node, role }) =>
      role !== "dropped" &&
      // A variable whose method is called may be the wrong variable, but its value is not at fault.
      (role !== "receiver" || node.type === "CallExpression") &&
      answer.isShort(node),
  );
}

/** Puts other code in place of an expression. The sandbox reports what the two gave. */
export function replacing(
  node: AnyNode,
  role: Role,
  pieces: Piece[],
  answer: ParsedAnswer,
): Proposal {
  const edits = [put(node, ...pieces)];
  if (role === "test") return { edits, watched: "test", controls: constantTests(node) };
  // The value is not the matter if the whole statement may as well be left out.
  const statement = answer.scopes.ancestorsOf(node).find(({ type }) => type.endsWith("Statement"));
  const omissions = statement?.type === "ExpressionStatement" ? [[put(statement, "{}")]] : [];
  return { edits, watched: "value", controls: [[put(node, "(() => {})")], ...omissions] };
}

/** A statement that leaves early is seldom wrong in itself, so the test that leads to it is told too. */
function runningOf(statement: AnyNode, answer: ParsedAnswer): string {
  const parent = answer.scopes.parentOf(statement);
  const branch = parent?.type === "BlockStatement" ? parent : statement;
  const guard = answer.scopes.parentOf(branch);
  const leaves = /^(?:Return|Throw|Break|Continue)Statement$/.test(statement.type);
  return leaves && guard?.type === "IfStatement" && guard.consequent === branch
    ? `the condition ${answer.quote(guard.test)} is met, and so ${answer.quote(statement)} runs`
    : `${answer.quote(statement)} runs here`;
}

/** A call that changes an Option is borne out by a case in which an Option's state goes wrong. */
function shownByOf(node: AnyNode): Proposal["shownBy"] {
  return /^(?:take|insert|replace)$/.test(asMethodCall(node)?.name.name ?? "")
    ? "state"
    : undefined;
}

function removals(answer: ParsedAnswer): Proposal[] {
  const statements = statementsIn(answer).filter(({ type }) => type !== "VariableDeclaration");
  // Without its `isSome()`, a test is merely always true.
  const calls = answer.nodes
    .flatMap((node) => asMethodCall(node) ?? [])
    .filter(({ name }) => !/^is[A-Z]/.test(name.name))
    // That would leave a statement such as `console;`. The whole statement is tried below.
    .filter(
      ({ node, receiver }) =>
        receiver.type !== "Identifier" ||
        answer.scopes.parentOf(node)?.type !== "ExpressionStatement",
    );
  return [
    ...calls.map(({ node, receiver, name }) => ({
      edits: [put({ start: answer.find(".", receiver.end).start, end: node.end }, "")],
      matter: `This case goes wrong because ${answer.quote({ start: name.start, end: node.end })} is called here.`,
      shownBy: shownByOf(node),
    })),
    ...statements.toReversed().map((statement) => ({
      edits: [
        put(statement, answer.scopes.parentOf(statement)?.type === "BlockStatement" ? "" : "{}"),
      ],
      matter: `This case goes wrong because ${runningOf(statement, answer)}.`,
      shownBy: shownByOf(
        statement.type === "ExpressionStatement" ? statement.expression : statement,
      ),
    })),
  ];
}

function exchanged(a: AnyNode, b: AnyNode, matter: string, isValue: boolean): Proposal {
  const moved = (node: AnyNode): Piece[] => (isValue ? tight(node) : [node]);
  // The order is not the matter if the code does as well without one of the two.
  const controls = [
    [put(a, ...(isValue ? moved(b) : ["{}"]))],
    [put(b, ...(isValue ? moved(a) : ["{}"]))],
  ];
  return { edits: [put(a, ...moved(b)), put(b, ...moved(a))], matter, controls };
}

/** The sources that a chain of fallbacks tries, in order: `a.or(b).orElse(() => c)`, or `a ?? b`. */
function sourcesOf(node: AnyNode): AnyNode[] {
  if (node.type === "LogicalExpression" && node.operator !== "&&")
    return [...sourcesOf(node.left), node.right];
  const call = asMethodCall(node);
  const [fallback] = call?.args ?? [];
  if (!call || !fallback || !asMethod(call.name.name)) return [node];
  const isShortArrow = fallback.type === "ArrowFunctionExpression" && fallback.expression;
  return [...sourcesOf(call.receiver), isShortArrow ? fallback.body : fallback];
}

/** The lists of values in a node whose order may have been mistaken. */
function orderedIn(node: AnyNode, answer: ParsedAnswer): AnyNode[][] {
  const sources = sourcesOf(node).filter(
    (source) => source.type !== "Literal" && answer.bare(source) !== "None()",
  );
  if (node.type === "ConditionalExpression") return [[node.consequent, node.alternate]];
  return node.type === "CallExpression" ? [sources, node.arguments] : [sources];
}

function targetOf(statement: AnyNode, answer: ParsedAnswer): string | undefined {
  const expression = statement.type === "ExpressionStatement" ? statement.expression : undefined;
  return expression?.type === "AssignmentExpression" ? answer.bare(expression.left) : undefined;
}

/** A control for moving an assignment. Its place is not the matter if the flag may as well never change. */
function neverAssigned(statement: AnyNode, answer: ParsedAnswer): Edit[][] {
  const target = targetOf(statement, answer);
  if (target === undefined) return [];
  const assignments = statementsIn(answer).filter((it) => targetOf(it, answer) === target);
  return [assignments.map((it) => put(it, "{}"))];
}

function exchanges(answer: ParsedAnswer): Proposal[] {
  // To move a `return` up would only hide the line that it passed.
  const statements = statementsIn(answer).filter(({ type }) => type !== "ReturnStatement");
  // To move a declaration down can leave its own fallback with nothing to do.
  const movable = statements.filter(({ type }) => type !== "VariableDeclaration");
  const inOrder = movable.flatMap((first) =>
    statements
      .filter(
        (second) =>
          second.start >= first.end &&
          answer.scopes.parentOf(second) === answer.scopes.parentOf(first),
      )
      .slice(0, 2)
      .map((second) => {
        const matter = `${answer.quote(first)} comes before ${answer.quote(second)}, which is the wrong order.`;
        const exchange = exchanged(first, second, matter, false);
        const unset = [first, second].flatMap((it) => neverAssigned(it, answer));
        return { ...exchange, controls: [...(exchange.controls ?? []), ...unset] };
      }),
  );
  const withinLine = answer.nodes
    .flatMap((node) => orderedIn(node, answer))
    .flatMap((values) =>
      values.flatMap((a, index) =>
        values
          .slice(index + 1)
          .map((b) =>
            exchanged(
              a,
              b,
              `${answer.quote(a)} and ${answer.quote(b)} are the wrong way round.`,
              true,
            ),
          ),
      ),
    );
  return [...inOrder, ...withinLine];
}

function substitutes(node: AnyNode, role: Role, answer: ParsedAnswer): Piece[][] {
  const own = answer.bare(node);
  const isNamed = node.type === "Identifier" || node.type === "Literal" || isOwnField(node);
  const number = node.type === "Literal" && typeof node.value === "number" ? node.value : undefined;
  return [
    ...(role === "test" ? [["!", ...tight(node)]] : []),
    ...(number === undefined ? [] : [[String(number + 1)], [String(number - 1)]]),
    ...(isNamed
      ? namesAt(node, answer)
          .filter((name) => name !== own)
          .map((name) => [name])
      : []),
    ...(node.type === "LogicalExpression" || node.type === "BinaryExpression"
      ? [[node.left], [node.right]]
      : []),
  ];
}

export function rearrangements(answer: ParsedAnswer): Proposal[] {
  const replaced = replaceableIn(answer).flatMap(({ node, role }) =>
    substitutes(node, role, answer).map((pieces) => replacing(node, role, pieces, answer)),
  );
  return [...exchanges(answer), ...replaced, ...removals(answer)];
}
