import type { AnyNode, CallExpression, MemberExpression } from "acorn";
import { asMethod, givesOption } from "../../protocol/methods.ts";
import { withoutParentheses } from "../javascript.ts";
import type { Scopes } from "../scopes.ts";
import { isTested } from "./conditions.ts";
import { addSlip, pathOf, type ProbeContext } from "./context.ts";

// Marks the places where a common mistake could be. Only the run says whether it is one.

const MAY_BE_AN_OPTION = /^(?:Identifier|(?:Member|Call|Chain|Await|Assignment)Expression)$/;
const GIVES_AN_OPTION = /^(?:or|orElse|xor|and|andThen|take|takeIf|fromNullable|zip)$/;
const CHANGES = /^(?:push|unshift|add|set)$/;
const ONLY_LOOKS = /^(?:length|size|includes|has|indexOf)$/;

function memberName(node: AnyNode | undefined): string {
  const isNamed =
    node?.type === "MemberExpression" && !node.computed && node.property.type === "Identifier";
  return isNamed ? (node.property as { name: string }).name : "";
}

/** Whether an expression that gave an Option could not have given `undefined` instead. */
function isAlwaysOption(wrapped: AnyNode, scopes: Scopes): boolean {
  const node = scopes.fixedValueOf(wrapped) ?? withoutParentheses(wrapped);
  return (
    node.type === "CallExpression" &&
    (scopes.isConstructor(node.callee) || GIVES_AN_OPTION.test(memberName(node.callee)))
  );
}

function isNone(wrapped: AnyNode, scopes: Scopes): boolean {
  const node = withoutParentheses(wrapped);
  return (
    node.type === "CallExpression" &&
    node.arguments.length === 0 &&
    scopes.isConstructor(node.callee)
  );
}

/** The slip of an Option before `||` or `??`, unless the fallback is `None()` and so changes nothing. */
export function operatorSlip(
  left: AnyNode,
  operator: string,
  right: AnyNode,
  context: ProbeContext,
): number | undefined {
  const { scopes } = context;
  if (isNone(right, scopes)) return undefined;
  const certain = isAlwaysOption(left, scopes);
  return addSlip(context, left, {
    kind: "before-operator",
    word: operator,
    name: pathOf(left),
    certain,
  });
}

/** Probes a value of which only the truth is asked. */
export function probeCondition(node: AnyNode, context: ProbeContext): void {
  const { scopes, edits, scope, javascript } = context;
  if (!MAY_BE_AN_OPTION.test(node.type) || !javascript.positions.isWritten(node.start)) return;
  if (scopes.ancestorsOf(node)[0]?.type === "ChainExpression") return;
  const { parent, child } = scopes.placeOf(node);
  const isLeft = parent?.type === "LogicalExpression" && parent.left === child;
  // The left of `??` is a step's, which looks for itself.
  if (
    isLeft
      ? parent.operator === "??" || (parent.operator === "||" && !isTested(node, scopes))
      : !isTested(node, scopes)
  )
    return;
  const certain = isAlwaysOption(node, scopes);
  const slip = addSlip(context, node, { kind: "condition", word: "", name: pathOf(node), certain });
  edits.wrap(node, `${scope}.tested(${slip},`, ")");
}

/** The call of a method that changes `object`, if the changed object is not kept from it. */
function changeTo(object: AnyNode, scopes: Scopes): CallExpression | undefined {
  const { parent: member, child } = scopes.placeOf(object);
  if (
    member?.type !== "MemberExpression" ||
    member.object !== child ||
    !CHANGES.test(memberName(member))
  )
    return undefined;
  const call = scopes.parentOf(member);
  if (call?.type !== "CallExpression" || withoutParentheses(call.callee) !== member)
    return undefined;
  // `add` and `set` give back the collection.
  const givesLength = /^(?:push|unshift)$/.test(memberName(member));
  return givesLength || scopes.parentOf(call)?.type === "ExpressionStatement" ? call : undefined;
}

/** As a statement, or as what a `forEach` callback gives. */
function isDropped(node: AnyNode, scopes: Scopes): boolean {
  const parent = scopes.parentOf(node);
  if (parent?.type !== "ArrowFunctionExpression") return parent?.type === "ExpressionStatement";
  const call = scopes.parentOf(parent);
  return call?.type === "CallExpression" && memberName(call.callee) === "forEach";
}

/** The slip that a step is when its result is dropped, or is changed and then dropped. */
export function resultSlip(
  call: CallExpression,
  member: MemberExpression,
  context: ProbeContext,
): number | undefined {
  const { scopes, edits, scope } = context;
  const method = asMethod(memberName(member));
  const parent = scopes.parentOf(call);
  const name = pathOf(member.object);
  const at = { start: member.property.start, end: call.end };
  if (method && givesOption(method))
    return isDropped(call, scopes)
      ? addSlip(context, at, { kind: "dropped", word: method, name })
      : undefined;

  // A fallback that has a name of its own may be changed on purpose.
  const given = call.arguments[0] && withoutParentheses(call.arguments[0]);
  const made =
    method === "unwrapOrElse" && given?.type === "ArrowFunctionExpression"
      ? withoutParentheses(given.body)
      : given;
  if (!method?.startsWith("unwrapOr") || !/^(?:Array|New)Expression$/.test(made?.type ?? ""))
    return undefined;

  const lost = (change: CallExpression, certain: boolean): number =>
    addSlip(context, at, {
      kind: "lost-push",
      word: memberName(withoutParentheses(change.callee)),
      name,
      certain,
    });
  const direct = changeTo(call, scopes);
  if (direct) return lost(direct, true);

  const variable = parent?.type === "VariableDeclarator" && scopes.variableOf(parent.id);
  if (!variable || scopes.ancestorsOf(parent)[1]?.type === "ExportNamedDeclaration")
    return undefined;
  const uses = scopes
    .mentionsOf(variable)
    .filter((it) => !ONLY_LOOKS.test(memberName(scopes.parentOf(it))));
  const changes = uses.flatMap((it) => changeTo(it, scopes) ?? []);
  if (!changes[0] || changes.length < uses.length) return undefined;
  const slip = lost(changes[0], false);
  for (const change of changes)
    edits.wrapInside(change, `${scope}.changed(${slip},`, `,${variable.name})`);
  return slip;
}
