import type { AnyNode, Identifier } from "acorn";
import {
  childrenOf,
  isFunction,
  isWithin,
  withoutParentheses,
  type AnyFunction,
} from "../javascript.ts";
import type { Scopes } from "../scopes.ts";
import { isDeferred, isWrapping, workIn } from "./work.ts";

// A fallback often has no work of its own, and only passes on a value that was made before it.

/** How a fallback comes by a variable's value. */
export interface Carried {
  name: Identifier;
  /** `value` and `factory` are evaluated with the call. `result` is what lazy code would give. */
  as: "value" | "factory" | "result";
}

/** An argument that is a value, an argument that is a callback, or the right side of an operator. */
export type FallbackKind = "eager" | "factory" | "operand";

/** `x`, `Some(x)` and `Option.fromNullable(x)` all carry `x`. */
export function nameIn(
  wrapped: AnyNode | null | undefined,
  scopes: Scopes,
): Identifier | undefined {
  const node = wrapped && withoutParentheses(wrapped);
  if (node?.type === "Identifier") return node;
  const wrapsOne = node && isWrapping(node, scopes) && node.arguments.length === 1;
  return wrapsOne ? nameIn(node.arguments[0], scopes) : undefined;
}

/** To await a promise lazily does not put off the work that made the promise. */
function nameAwaitedIn(wrapped: AnyNode, scopes: Scopes): Identifier | undefined {
  const node = withoutParentheses(wrapped);
  return nameIn(node.type === "AwaitExpression" ? node.argument : node, scopes);
}

/** What a callback returns at its end, if the file shows which function it is. */
function resultOf(node: AnyNode, scopes: Scopes): [AnyNode, AnyFunction] | [] {
  const callback = isFunction(node) ? node : scopes.functionNamedBy(node);
  if (!callback || callback.generator) return [];
  const { body } = callback;
  if (body.type !== "BlockStatement") return [body, callback];
  const last = body.body.at(-1);
  return last?.type === "ReturnStatement" && last.argument ? [last.argument, callback] : [];
}

function isDeclaredIn(callback: AnyFunction | undefined, name: AnyNode, scopes: Scopes): boolean {
  const declared = scopes.variableOf(name)?.identifiers[0] as Identifier | undefined;
  return !!callback && !!declared && isWithin(declared, callback);
}

export function carriedBy(
  fallback: AnyNode,
  kind: FallbackKind,
  scopes: Scopes,
): Carried | undefined {
  const node = withoutParentheses(fallback);
  if (kind === "eager") {
    const name = nameIn(node, scopes);
    return name && { name, as: "value" };
  }
  const [result, callback] = kind === "operand" ? [node] : resultOf(node, scopes);
  const name = result && nameAwaitedIn(result, scopes);
  if (name && !isDeclaredIn(callback, name, scopes)) return { name, as: "result" };
  return kind === "factory" && node.type === "Identifier"
    ? { name: node, as: "factory" }
    : undefined;
}

/** The variables and properties that an expression reads, apart from built-ins and constants. */
function readsIn(node: AnyNode, scopes: Scopes, seen: Set<AnyNode>): AnyNode[] {
  if (isDeferred(node) || seen.has(node)) return [];
  seen.add(node);
  if (scopes.libraryNameOf(node) !== undefined) return [];
  if (node.type === "MemberExpression") return scopes.globalNameOf(node.object) ? [] : [node];
  if (node.type !== "Identifier")
    return childrenOf(node).flatMap((child) => readsIn(child, scopes, seen));
  if (!scopes.variableOf(node)) return [];
  const value = scopes.fixedValueOf(node);
  const isConstant =
    value && workIn(value, scopes).length === 0 && readsIn(value, scopes, seen).length === 0;
  return isConstant ? [] : [node];
}

/** The variable or property from which a fallback that does no work takes a value made earlier. */
export function madeEarlier(
  fallback: AnyNode,
  kind: FallbackKind,
  scopes: Scopes,
): AnyNode | undefined {
  const node = withoutParentheses(fallback);
  const [result, callback] = kind === "factory" ? resultOf(node, scopes) : [node];
  if (!result) return undefined;
  const read = nameAwaitedIn(result, scopes) ?? result;
  if (workIn(read, scopes).length > 0) return undefined;
  return readsIn(read, scopes, new Set()).find((it) => !isDeclaredIn(callback, it, scopes));
}
