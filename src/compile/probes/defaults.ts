import type { AnyNode, AssignmentPattern } from "acorn";
import { DEFAULT } from "../../protocol/methods.ts";
import { childrenOf, isFunction } from "../javascript.ts";
import { carriedBy, madeEarlier } from "./carried.ts";
import { addSite, wrapAssigned, type ProbeContext } from "./context.ts";
import type { Follower } from "./follow.ts";

// A default that is skipped runs no code at all. So the next default that does run, or else the
// code just after the pattern, reports those before it that did not:
//
//   const { a = x, b = y } = o;
//   const { a = f.defaulted(f.defaulting(0, 0, []), x),
//           b = f.defaulted(f.defaulting(0, 1, [a]), y) } = o, {} = bound(0, 2, [a, b]);

/** A pattern's defaults, in the order they would be evaluated. */
function defaultsIn(node: AnyNode | null | undefined): AssignmentPattern[] {
  if (node?.type === "AssignmentPattern") return [node, ...defaultsIn(node.left)];
  if (node?.type === "Property") return defaultsIn(node.value);
  return node && /Pattern$|^RestElement$/.test(node.type)
    ? childrenOf(node).flatMap(defaultsIn)
    : [];
}

/** The patterns that a node binds, and how to put an expression just after it has bound them. */
function bindingOf(
  node: AnyNode,
  context: ProbeContext,
): [patterns: AnyNode[], after: (code: string) => void] | undefined {
  const { edits, regions, scope } = context;
  const before = (body: AnyNode) => (code: string) => edits.wrap(body, `{${code};`, "}");
  if (isFunction(node)) {
    const region = regions.of(node.body, node);
    if (!node.generator) return [node.params, (code) => (region.prologue += `${code};`)];
    // The key of one more parameter's pattern is evaluated at once, but none may follow a rest parameter.
    if (node.params.at(-1)?.type === "RestElement") return undefined;
    return [node.params, (code) => region.afterParameters.push(`[${code}]:${scope}u`)];
  }
  if (node.type === "ForOfStatement" || node.type === "ForInStatement") {
    const { left } = node;
    return [
      left.type === "VariableDeclaration" ? left.declarations.map(({ id }) => id) : [left],
      before(node.body),
    ];
  }
  if (node.type === "CatchClause")
    return node.param ? [[node.param], before(node.body)] : undefined;
  if (node.type === "AssignmentExpression")
    return [[node.left], (code) => edits.wrap(node, "[", `,${code}][0]`)];
  if (node.type !== "VariableDeclarator" || !node.init) return undefined;
  return [[node.id], (code) => edits.wrap(node, "", `,{}=${code}`)];
}

/** Probes the defaults of the parameters or the pattern that a node binds. */
export function probeDefaults(node: AnyNode, follower: Follower, context: ProbeContext): void {
  const { frame, scope, scopes, regions, places, javascript } = context;
  const [patterns = [], after] = bindingOf(node, context) ?? [];
  const defaults = patterns.flatMap(defaultsIn);
  if (
    defaults.length === 0 ||
    !defaults.every(({ right }) => javascript.positions.isWritten(right.start))
  )
    return;

  const first = places.sites.length;
  const values = defaults.map(({ left }) => (left.type === "Identifier" ? left.name : ""));
  const twins = defaults.map(
    ({ right }) => follower.twinOf(carriedBy(right, "operand", scopes)) ?? "",
  );
  const upTo = (count: number): string =>
    `${first},${count},[${values.slice(0, count).join()}],[${twins.slice(0, count).join()}]`;

  for (const [index, pattern] of defaults.entries()) {
    const { left, right } = pattern;
    addSite(context, {
      method: DEFAULT,
      call: pattern,
      receiver: left,
      fallback: right,
      earlier: madeEarlier(right, "operand", scopes),
    });
    wrapAssigned(context, left, right, [
      `${frame}.defaulted(${frame}.defaulting(${upTo(index)}),`,
      ")",
    ]);
    regions.around(right).hasSteps = true;
  }
  after?.(`${scope}.bound(${upTo(defaults.length)})`);
}
