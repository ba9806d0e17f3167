// Changes that use only what the answer already has: a piece left out, or two exchanged.
import type { AnyNode } from "acorn";
import type { ParsedAnswer } from "./parsed-answer.ts";
import { put, type Piece, type Proposal } from "./proposal.ts";
import {
  asMethodCall,
  isOwnField,
  namesAt,
  statementsIn,
  tight,
  valuesIn,
  type Role,
} from "./syntax.ts";

/** Puts other code in place of an expression. The sandbox reports what the two gave. */
export function replacing(
  node: AnyNode,
  role: Role,
  pieces: Piece[],
  answer: ParsedAnswer,
): Proposal {
  const quoted = answer.quote(node);
  return {
    edits: [put(node, ...pieces)],
    matter:
      role === "test"
        ? `The test ${quoted} does not always go the right way.`
        : `${quoted} does not do what is needed here.`,
    watched: role === "test" ? "test" : "value",
  };
}

function removals(answer: ParsedAnswer): Proposal[] {
  const statements = statementsIn(answer).filter(({ type }) => type !== "VariableDeclaration");
  const calls = answer.nodes.flatMap((node) => asMethodCall(node) ?? []);
  return [
    ...calls.map(({ node, receiver, name }) => ({
      edits: [put({ start: answer.find(".", receiver.end).start, end: node.end }, "")],
      matter: `The call ${answer.quote({ start: name.start, end: node.end })} should not be made here.`,
    })),
    ...statements.toReversed().map((statement) => ({
      edits: [
        put(statement, answer.scopes.parentOf(statement)?.type === "BlockStatement" ? "" : "{}"),
      ],
      matter: `${answer.quote(statement)} should not run here.`,
    })),
  ];
}

function exchanged(a: AnyNode, b: AnyNode, matter: string, isValue: boolean): Proposal {
  const moved = (node: AnyNode): Piece[] => (isValue ? tight(node) : [node]);
  return { edits: [put(a, ...moved(b)), put(b, ...moved(a))], matter };
}

function exchanges(answer: ParsedAnswer): Proposal[] {
  const statements = statementsIn(answer);
  const inOrder = statements.flatMap((first) =>
    statements
      .filter(
        (second) =>
          second.start >= first.end &&
          answer.scopes.parentOf(second) === answer.scopes.parentOf(first),
      )
      .slice(0, 2)
      .map((second) =>
        exchanged(
          first,
          second,
          `${answer.quote(first)} comes before ${answer.quote(second)}, which is the wrong order.`,
          false,
        ),
      ),
  );
  const values = valuesIn(answer).map(({ node }) => node);
  const statementOf = (node: AnyNode): AnyNode | undefined =>
    answer.scopes.ancestorsOf(node).find((it) => statements.includes(it));
  const withinLine = values.flatMap((a) =>
    values
      .filter(
        (b) =>
          b.start >= a.end &&
          statementOf(a) === statementOf(b) &&
          answer.bare(a) !== answer.bare(b),
      )
      .filter((b) => a.type === b.type || answer.scopes.parentOf(a) === answer.scopes.parentOf(b))
      .map((b) =>
        exchanged(a, b, `${answer.quote(a)} and ${answer.quote(b)} are the wrong way round.`, true),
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
  const replaced = valuesIn(answer).flatMap(({ node, role }) =>
    role === "dropped"
      ? []
      : substitutes(node, role, answer).map((pieces) => replacing(node, role, pieces, answer)),
  );
  return [...exchanges(answer), ...replaced, ...removals(answer)];
}
