import type { AnyNode } from "acorn";
import { isFunction, withoutParentheses, type AnyFunction } from "../javascript.ts";
import type { Scopes } from "../scopes.ts";

// Where only a value's truth matters, `||` gives no default, and an Option is a mistake.

const COMPARISON = /^(?:[=!]==?|[<>]=?|in|instanceof)$/;
const TAKES_PREDICATE =
  /^(?:filter|find(?:Last)?(?:Index)?|some|every|takeIf|isSomeAnd|isNoneOr|sort|toSorted)$/;

export function isBoolean(wrapped: AnyNode): boolean {
  const node = withoutParentheses(wrapped);
  if (node.type === "UnaryExpression") return node.operator === "!";
  if (node.type === "BinaryExpression") return COMPARISON.test(node.operator);
  return node.type === "LogicalExpression" && isBoolean(node.left) && isBoolean(node.right);
}

/** The outermost expression that may have this one's value, and what holds it. */
function destinationOf(node: AnyNode, scopes: Scopes): ReturnType<Scopes["placeOf"]> {
  const place = scopes.placeOf(node);
  const { parent, child } = place;
  const passesOn =
    parent?.type === "LogicalExpression" ||
    (parent?.type === "ConditionalExpression" && parent.test !== child);
  return passesOn ? destinationOf(parent, scopes) : place;
}

/** The function that returns this expression's value. */
export function returnerOf(node: AnyNode, scopes: Scopes): AnyFunction | undefined {
  const { parent, child } = destinationOf(node, scopes);
  if (parent?.type === "ReturnStatement") return scopes.ancestorsOf(parent).find(isFunction);
  return parent?.type === "ArrowFunctionExpression" && parent.body === child ? parent : undefined;
}

function isTestedInPlace(node: AnyNode, scopes: Scopes): boolean {
  const { parent, child } = destinationOf(node, scopes);
  if (parent?.type === "UnaryExpression") return parent.operator === "!";
  return !!parent && parent.type !== "SwitchCase" && "test" in parent && parent.test === child;
}

/** Whether a function, or its name, stands where only the truth or the sign of its result matters. */
function isUsedAsTest(node: AnyNode, scopes: Scopes): boolean {
  const { parent, child } = scopes.placeOf(node);
  if (parent?.type !== "CallExpression") return false;
  if (parent.callee === child) return isTestedInPlace(parent, scopes);
  const callee = withoutParentheses(parent.callee);
  const method = callee.type === "MemberExpression" && callee.property;
  return (
    parent.arguments[0] === child &&
    !!method &&
    method.type === "Identifier" &&
    TAKES_PREDICATE.test(method.name)
  );
}

/** Whether a value is a condition, or what a predicate or a comparator returns. */
export function isTested(node: AnyNode, scopes: Scopes): boolean {
  if (isTestedInPlace(node, scopes)) return true;
  const owner = returnerOf(node, scopes);
  if (!owner) return false;
  const uses = scopes.mentionsOfFunction(owner);
  return (
    isUsedAsTest(owner, scopes) ||
    (uses.length > 0 && uses.every((use) => isUsedAsTest(use, scopes)))
  );
}
