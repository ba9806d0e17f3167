import type { AnyNode, CallExpression, MemberExpression } from "acorn";
import { asMethod, givesOption, isLazy } from "../../protocol/methods.ts";
import { isFunction, isWithin, nodesRunBy, withoutParentheses } from "../javascript.ts";
import type { Scopes } from "../scopes.ts";
import { isAlwaysOption, makesOption } from "./always-option.ts";
import { isTested, returnerOf } from "./conditions.ts";
import { addSlip, pathOf, type ProbeContext } from "./context.ts";
import { isNewCollection, isWork } from "./work.ts";

// Marks the places where a common mistake could be. Only the run says whether it is one.

const MAY_BE_AN_OPTION = /^(?:Identifier|(?:Member|Call|Chain|Await|Assignment)Expression)$/;
const CHANGES = /^(?:push|unshift|add|set)$/;
const ONLY_LOOKS = /^(?:length|size|includes|has|indexOf)$/;
const LOOP = /^(?:While|DoWhile|For|ForIn|ForOf)Statement$/;

function memberName(node: AnyNode | undefined): string {
  const isNamed =
    node?.type === "MemberExpression" && !node.computed && node.property.type === "Identifier";
  return isNamed ? (node.property as { name: string }).name : "";
}

/** Whether the Option is made in plain sight, so that even a Some proves the slip. */
function isPlainlyOption(node: AnyNode, context: ProbeContext): boolean {
  return makesOption(context.scopes.fixedValueOf(node) ?? withoutParentheses(node), context);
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
  if (isNone(right, scopes) || !isAlwaysOption(left, context)) return undefined;
  const certain = isPlainlyOption(left, context);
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
  // A function may return an Option in one place, and nothing in another.
  const returner = parent?.type === "ReturnStatement" ? returnerOf(node, scopes) : undefined;
  if (!isAlwaysOption(returner ?? node, context)) return;
  const certain = isPlainlyOption(node, context);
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

/** Whether a callback does more than return a value, and so may be called for its effect. */
function mayHaveEffect(callback: AnyNode | undefined, scopes: Scopes): boolean {
  const node = callback && (scopes.functionNamedBy(callback) ?? withoutParentheses(callback));
  if (!node || !isFunction(node)) return true;
  return nodesRunBy(node.body).some((it) => it.type === "ThrowStatement" || isWork(it, scopes));
}

/** Whether the code could look at a call's receiver again, and expect to find the fallback in it. */
function outlivesCall(receiver: AnyNode, scopes: Scopes): boolean {
  const variable = scopes.variableOf(receiver);
  if (!variable) return pathOf(receiver) !== undefined;
  const declared = variable.identifiers[0] as AnyNode;
  return (
    isFunction(scopes.declarationOf(variable) ?? declared) ||
    scopes.mentionsOf(variable).some((it) => mayRunAfter(it, receiver, declared, scopes))
  );
}

/** Whether one use of a variable may follow another: it stands further down, or may run repeatedly. */
function mayRunAfter(use: AnyNode, other: AnyNode, declared: AnyNode, scopes: Scopes): boolean {
  const mayRepeat = (node: AnyNode): boolean =>
    scopes
      .ancestorsOf(node)
      .some((it) => !isWithin(declared, it) && (isFunction(it) || LOOP.test(it.type)));
  return use.start >= other.end || mayRepeat(use);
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
  if (method && givesOption(method)) {
    // `sendText().orElse(() => sendEmail());` is sound: it only tries one thing after another.
    const certain = !isLazy(method) || !mayHaveEffect(call.arguments[0], scopes);
    return isDropped(call, scopes) && (certain || outlivesCall(member.object, scopes))
      ? addSlip(context, at, { kind: "dropped", word: method, name, certain })
      : undefined;
  }

  // A fallback that has a name of its own may be changed on purpose.
  const given = call.arguments[0] && withoutParentheses(call.arguments[0]);
  const made =
    method === "unwrapOrElse" && given?.type === "ArrowFunctionExpression"
      ? withoutParentheses(given.body)
      : given;
  if (!method?.startsWith("unwrapOr") || !made || !isNewCollection(made, scopes)) return undefined;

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
  const uses = scopes.mentionsOf(variable);
  const changes = uses.flatMap((it) => changeTo(it, scopes) ?? []);
  const [firstChange] = changes;
  if (!firstChange) return undefined;
  // A collection that is read after it is changed is a scratch copy, and the change is not lost.
  const onlyLooksBefore = (use: AnyNode): boolean =>
    ONLY_LOOKS.test(memberName(scopes.parentOf(use))) &&
    !mayRunAfter(use, firstChange, parent as AnyNode, scopes);
  if (!uses.every((it) => changeTo(it, scopes) || onlyLooksBefore(it))) return undefined;
  const slip = lost(firstChange, false);
  for (const change of changes)
    edits.wrapInside(change, `${scope}.changed(${slip},`, `,${variable.name})`);
  return slip;
}
