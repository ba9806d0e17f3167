import type { AnyNode, CallExpression, MemberExpression } from "acorn";
import {
  childrenOf,
  isFunction,
  nodesRunBy,
  withoutParentheses,
  type AnyFunction,
} from "../javascript.ts";
import type { Scopes } from "../scopes.ts";
import type { ProbeContext } from "./context.ts";

// Work is a call, `new`, `await`, `yield`, an assignment or an increment. Putting values that are
// already at hand into an Option or a new collection is not.

const WORK = /^(?:New|Await|Yield|TaggedTemplate|Import|Update|Assignment)Expression$/;

export function lastOptionalLink(node: AnyNode): MemberExpression | CallExpression | undefined {
  if (node.type !== "MemberExpression" && node.type !== "CallExpression") return undefined;
  return node.optional
    ? node
    : lastOptionalLink(node.type === "CallExpression" ? node.callee : node.object);
}

/** Whether what is inside a node waits for a later call. */
export function isDeferred(node: AnyNode): boolean {
  return isFunction(node) || node.type === "ClassExpression";
}

/** `Some(x)`, `None()` and `Option.fromNullable(x)`. */
export function isWrapping(node: AnyNode, scopes: Scopes): node is CallExpression {
  return (
    node.type === "CallExpression" &&
    /^(?:Some|None|Option\.fromNullable)$/.test(scopes.libraryNameOf(node.callee) ?? "")
  );
}

/** An array literal, or `new` of one of the language's own collections. */
export function isNewCollection(node: AnyNode, scopes: Scopes): boolean {
  if (node.type !== "NewExpression") return node.type === "ArrayExpression";
  return /^(?:(?:Weak)?(?:Map|Set)|Array)$/.test(scopes.globalNameOf(node.callee) ?? "");
}

export function isWork(node: AnyNode, scopes: Scopes): boolean {
  if (node.type === "CallExpression") return !isWrapping(node, scopes);
  // `new Set([a, b])` is how a Set is spelled out, but `new Set(rows)` copies every row.
  if (node.type === "NewExpression" && isNewCollection(node, scopes))
    return node.arguments.some(({ type }) => type !== "ArrayExpression");
  return WORK.test(node.type);
}

export function isWorkingGetter(node: AnyNode, scopes: Scopes): node is AnyFunction {
  const parent = scopes.parentOf(node);
  const isGetter = isFunction(node) && !!parent && "kind" in parent && parent.kind === "get";
  return isGetter && nodesRunBy(node.body).some((part) => isWork(part, scopes));
}

/** The outermost pieces of work that evaluating an expression may do. */
export function workIn(node: AnyNode, scopes: Scopes): AnyNode[] {
  if (isDeferred(node)) return [];
  const mayWork =
    isWork(node, scopes) || scopes.gettersOf(node).some((it) => isWorkingGetter(it, scopes));
  return mayWork ? [node] : childrenOf(node).flatMap((child) => workIn(child, scopes));
}

/** Reading a property looks like no work, so a getter that does some says so itself. */
export function probeGetter(node: AnyNode, { scopes, regions, scope }: ProbeContext): void {
  if (isWorkingGetter(node, scopes)) regions.of(node.body, node).prologue += `${scope}.working();`;
}

/** The parts of an expression that are evaluated only sometimes. */
function branchesOf(node: AnyNode): AnyNode[] {
  if (node.type === "ConditionalExpression") return [node.consequent, node.alternate];
  if (node.type === "LogicalExpression") return [node.right];
  return node.type === "MemberExpression" && lastOptionalLink(node) ? [node.property] : [];
}

/** The parts of an expression that its value comes from. */
function leadsToValue(node: AnyNode, child: AnyNode): boolean {
  if (node.type === "CallExpression") return child === node.callee;
  if (node.type === "MemberExpression") return child === node.object;
  if (node.type === "ConditionalExpression") return child !== node.test;
  if (node.type === "SequenceExpression") return child === node.expressions.at(-1);
  return /^(?:Parenthesized|Chain|Logical)Expression$/.test(node.type);
}

/** Whether a factory's own expression is, or may be, a call that makes it. */
export function makesFactory(wrapped: AnyNode): boolean {
  const node = withoutParentheses(wrapped);
  if (node.type === "CallExpression") return true;
  return childrenOf(node).some((child) => leadsToValue(node, child) && makesFactory(child));
}

/**
 * Whether evaluating an expression always does work. Work that is done only sometimes gets a probe
 * instead, so `ready ? cached : load()` and `hooks.make?.()` are judged by what they really did.
 * For a factory, the calls that only make it are no work.
 */
export function probeWork(node: AnyNode, context: ProbeContext, isFactory = false): boolean {
  const { edits, frame, scopes } = context;
  const spend = `${frame}.spend()`;
  if (isDeferred(node)) return false;

  if (node.type === "AssignmentExpression" && /^[?|&]{2}/.test(node.operator)) {
    edits.wrap(node.right, `(${spend},`, ")");
    return probeWork(node.left, context);
  }
  if (node.type === "CallExpression" && lastOptionalLink(node)) {
    const inner = node.arguments.map((it) => (it.type === "SpreadElement" ? it.argument : it));
    if (isFactory || !isWork(node, scopes)) {
      for (const it of inner) if (probeWork(it, context)) edits.wrapInside(it, `(${spend},`, ")");
    } else if (inner[0]) edits.wrapInside(inner[0], `(${spend},`, ")");
    else edits.insert(node.end - 1, `...${spend},`);
    return probeWork(node.callee, context, isFactory);
  }
  if (isWork(node, scopes) && !(isFactory && node.type === "CallExpression")) return true;

  const works = (child: AnyNode): boolean =>
    probeWork(child, context, isFactory && leadsToValue(node, child));
  const branches = branchesOf(node);
  for (const branch of branches) if (works(branch)) edits.wrap(branch, `(${spend},`, ")");
  return childrenOf(node).some((child) => !branches.includes(child) && works(child));
}
