import type { AnyNode, Program } from "acorn";
import { boundNames, childrenOf, isFunction, walk, withoutParentheses } from "../javascript.ts";
import { nameOf } from "../module-syntax.ts";
import { LIBRARY } from "../../protocol/specifiers.ts";
import type { ProbeContext } from "./context.ts";

const CONSTRUCTORS = ["Some", "None"];

/** How this module spells the library's `Some` and `None`, unless it reuses the name. */
export function freeCallees(tree: Program): Set<string> {
  const redeclared = new Set<string>();
  walk(tree, (node) => {
    const declared = node.type === "VariableDeclarator" || node.type === "FunctionDeclaration";
    const binders = [...(declared ? [node] : []), ...(isFunction(node) ? node.params : [])];
    for (const name of binders.flatMap(boundNames)) redeclared.add(name);
  });
  const spellings = tree.body
    .flatMap((node) =>
      node.type === "ImportDeclaration" && node.source.value === LIBRARY ? node.specifiers : [],
    )
    .filter(({ local }) => !redeclared.has(local.name))
    .flatMap((specifier) => {
      const { name } = specifier.local;
      if (specifier.type !== "ImportSpecifier")
        return CONSTRUCTORS.map((member) => `${name}.${member}`);
      return CONSTRUCTORS.includes(nameOf(specifier.imported)) ? [name] : [];
    });
  return new Set(spellings);
}

/** The parts of an expression that are evaluated only sometimes. */
function branchesOf(node: AnyNode): AnyNode[] {
  if (node.type === "ConditionalExpression") return [node.consequent, node.alternate];
  if (node.type === "LogicalExpression") return [node.right];
  if (node.type === "AssignmentExpression" && /^[?|&]{2}/.test(node.operator)) return [node.right];
  return [];
}

/**
 * Whether evaluating a fallback always costs something. A branch that would cost something
 * gets a probe instead, so `ready ? cached : load()` is judged by what it really did.
 */
export function probeCost(node: AnyNode, free: Set<string>, context: ProbeContext): boolean {
  switch (node.type) {
    case "NewExpression":
    case "AwaitExpression":
    case "YieldExpression":
    case "TaggedTemplateExpression":
    case "ImportExpression":
      return true;
    case "ArrowFunctionExpression":
    case "FunctionExpression":
    case "ClassExpression":
      return false;
    case "CallExpression": {
      const { start, end } = withoutParentheses(node.callee);
      if (!free.has(context.javascript.code.slice(start, end))) return true;
    }
  }
  const branches = branchesOf(node);
  for (const branch of branches) {
    if (probeCost(branch, free, context))
      context.edits.wrap(branch, `(${context.frame}.spend(),`, ")");
  }
  return childrenOf(node).some(
    (child) => !branches.includes(child) && probeCost(child, free, context),
  );
}
