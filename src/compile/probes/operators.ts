import type { AnyNode, AssignmentExpression, LogicalExpression } from "acorn";
import { OPERATORS } from "../../protocol/methods.ts";
import { withoutParentheses } from "../javascript.ts";
import { addSite, type ProbeContext } from "./context.ts";

//   a ?? b     →   f.close(f.test(0, a) ?? b)
//   o.p ??= b  →   f.close(f.test(0, f.hold(0, o).p) ?? (f.held(0).p = b))

const COMPARISON = /^(?:[=!]==?|[<>]=?|in|instanceof)$/;

function isBoolean(wrapped: AnyNode): boolean {
  const node = withoutParentheses(wrapped);
  if (node.type === "UnaryExpression") return node.operator === "!";
  if (node.type === "BinaryExpression") return COMPARISON.test(node.operator);
  return node.type === "LogicalExpression" && isBoolean(node.left) && isBoolean(node.right);
}

/** Whether only the truth of a value matters where it stands. */
function isTested(node: AnyNode, ancestors: readonly AnyNode[]): boolean {
  let child = node;
  for (const parent of ancestors.toReversed()) {
    if (parent.type === "UnaryExpression") return parent.operator === "!";
    if (parent.type !== "SwitchCase" && "test" in parent && parent.test === child) return true;
    const passesOn = ["ParenthesizedExpression", "LogicalExpression", "ConditionalExpression"];
    if (!passesOn.includes(parent.type)) return false;
    child = parent;
  }
  return false;
}

/** The text that assigns to the same place again without evaluating any part of it twice. */
function holdTarget(
  wrapped: AnyNode,
  site: number,
  { edits, frame, javascript }: ProbeContext,
): string {
  const target = withoutParentheses(wrapped);
  const textOf = ({ start, end }: AnyNode): string => javascript.code.slice(start, end);
  if (target.type !== "MemberExpression") return textOf(target);

  const isSuper = target.object.type === "Super";
  if (!isSuper) edits.wrap(target.object, `${frame}.hold(${site},`, ")");
  const object = isSuper ? "super" : `${frame}.held(${site})`;
  if (!target.computed) return `${object}.${textOf(target.property)}`;
  edits.wrap(target.property, `${frame}.key(${site},(`, "))");
  return `${object}[${frame}.heldKey(${site})]`;
}

/** Probes an operator that supplies a default. Says whether it was one. */
export function probeOperator(
  node: LogicalExpression | AssignmentExpression,
  ancestors: readonly AnyNode[],
  context: ProbeContext,
): boolean {
  const { edits, frame, javascript } = context;
  const { operator, left, right } = node;
  if (!OPERATORS.some((known) => known === operator)) return false;
  if (operator === "||" && (isBoolean(left) || isTested(node, ancestors))) return false;

  // Enums, namespaces and helpers compile to operators that the reader never wrote.
  const { positions } = javascript;
  const between = positions.source.slice(positions.span(left).end, positions.offset(right.start));
  if (!positions.isWritten(left.start) || !between.includes(operator)) return false;

  const site = addSite(context, {
    method: operator,
    call: node,
    receiver: left,
    fallback: right,
    costly: false,
  });
  if (node.type === "AssignmentExpression") {
    const target = holdTarget(left, site, context);
    edits.replace({ start: left.end, end: right.start }, `${operator.slice(0, 2)}(${target}=`);
    edits.wrap(right, "", ")");
  }
  edits.wrap(left, `${frame}.test(${site},`, ")");
  edits.wrap(node, `${frame}.close(`, ")");
  return true;
}
