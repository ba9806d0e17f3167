import type { AnyNode, AssignmentExpression, LogicalExpression } from "acorn";
import { asMethod, DEFAULT } from "../../protocol/methods.ts";
import { childrenOf, withoutParentheses } from "../javascript.ts";
import { carriedBy, madeEarlier } from "./carried.ts";
import { isBoolean, isTested, returnerOf } from "./conditions.ts";
import { addSite, standIn, wrapAssigned, type ProbeContext } from "./context.ts";
import type { Follower } from "./follow.ts";
import { operatorSlip } from "./slips.ts";

//   a ?? b     →   f.close(f.test(0, a) ?? b)
//   o.p ??= b  →   f.close(f.test(0, f.hold_0(o).p) ?? (f.held(0).p = f.gave(b, f.peek(0, "p"))))

/** Whether `#name` is a field in the nearest class that has it, so that reading it runs nothing. */
function isPrivateField(node: AnyNode, name: string, { scopes }: ProbeContext): boolean {
  const members = scopes
    .ancestorsOf(node)
    .flatMap((it) => (it.type === "ClassBody" ? childrenOf(it) : []));
  const member = members.find(
    (it) => "key" in it && it.key.type === "PrivateIdentifier" && it.key.name === name,
  );
  return member?.type === "PropertyDefinition";
}

/** The code that assigns to the same place again, and that looks there, evaluating nothing twice. */
function holdTarget(
  wrapped: AnyNode,
  site: number,
  context: ProbeContext,
): { place: string; look: string } {
  const { edits, frame, javascript } = context;
  const target = withoutParentheses(wrapped);
  const textOf = ({ start, end }: AnyNode): string => javascript.code.slice(start, end);
  if (target.type !== "MemberExpression") return { place: textOf(target), look: textOf(target) };

  const { property } = target;
  const isSuper = target.object.type === "Super";
  if (!isSuper) edits.wrap(target.object, standIn(context, "hold", site, target.object), ")");
  const object = isSuper ? "super" : `${frame}.held(${site})`;
  if (target.computed) {
    edits.wrap(property, `${standIn(context, "key", site, property)}(`, "))");
    const key = `${frame}.heldKey(${site})`;
    return { place: `${object}[${key}]`, look: `${frame}.peek(${site},${key})` };
  }
  const place = `${object}.${textOf(property)}`;
  if (property.type === "PrivateIdentifier")
    return { place, look: isPrivateField(target, property.name, context) ? place : "void 0" };
  return { place, look: `${frame}.peek(${site},${JSON.stringify(textOf(property))})` };
}

/** Probes an operator that supplies a default. Says whether it was one. */
export function probeOperator(
  node: LogicalExpression | AssignmentExpression,
  follower: Follower,
  context: ProbeContext,
): boolean {
  const { edits, frame, javascript, scopes } = context;
  const { operator, left, right } = node;
  const method = asMethod(operator);
  if (!method || method === DEFAULT) return false;
  if (operator === "||" && (isBoolean(left) || isTested(node, scopes))) return false;

  // Enums, namespaces and helpers compile to operators that the reader never wrote.
  const { positions } = javascript;
  const between = positions.source.slice(positions.span(left).end, positions.offset(right.start));
  if (!positions.isWritten(left.start) || !between.includes(operator)) return false;

  // `return flag || true` is a default, and a mistaken one.
  const mayBeTest =
    operator === "||" && withoutParentheses(right).type !== "Literal" && !!returnerOf(node, scopes);
  const site = addSite(context, {
    method,
    call: node,
    receiver: left,
    fallback: right,
    earlier: madeEarlier(right, "operand", scopes),
    mayBeTest: mayBeTest || undefined,
    slip: operatorSlip(left, operator, right, context),
  });
  if (node.type === "AssignmentExpression") {
    const { place, look } = holdTarget(left, site, context);
    edits.replace({ start: left.end, end: right.start }, `${operator.slice(0, 2)}(${place}=`);
    wrapAssigned(context, left, right, [`${frame}.gave(`, `,${look}))`]);
  }
  const twin = follower.twinOf(carriedBy(right, "operand", scopes));
  edits.wrap(left, `${frame}.test(${site},`, twin ? `,${twin})` : ")");
  edits.wrap(node, `${frame}.close(`, ")");
  return true;
}
