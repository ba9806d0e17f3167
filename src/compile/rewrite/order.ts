import type { AnyNode, VariableDeclaration, VariableDeclarator } from "acorn";
import { childrenOf, isFunction, isWithin, keyOf, nodesRunBy, walk } from "../javascript.ts";
import { isWork } from "../probes/work.ts";
import type { Scopes, Variable } from "../scopes.ts";

// Says whether work can be put off until after some other code, with neither able to tell.

export interface Declared {
  declarator: VariableDeclarator;
  statement: VariableDeclaration;
}

const REPEATS = /^(?:(?:While|DoWhile|For|ForIn|ForOf)Statement|PropertyDefinition)$/;

/** The declaration of a variable that is named only here, if `user` runs at most once after it. */
export function declarationAbove(
  name: AnyNode,
  user: AnyNode,
  scopes: Scopes,
): Declared | undefined {
  const variable = scopes.variableOf(name);
  const declarator = scopes.declarationOf(variable);
  if (!variable || declarator?.type !== "VariableDeclarator") return undefined;
  const [statement, block] = scopes.ancestorsOf(declarator);
  if (statement?.type !== "VariableDeclaration" || !block) return undefined;

  const around = scopes.ancestorsOf(user);
  const isBelow = around.includes(block) && user.start >= statement.end && isWithin(name, user);
  const mayRepeat = around
    .slice(0, around.indexOf(block))
    .some((it) => isFunction(it) || REPEATS.test(it.type));
  const isOnlyUse = isBelow && !mayRepeat && scopes.mentionsOf(variable).length === 1;
  return isOnlyUse ? { declarator, statement } : undefined;
}

/** The code that stands after a statement and before `target`, which is further down the same block. */
export function evaluatedBetween(statement: AnyNode, target: AnyNode, scopes: Scopes): AnyNode[] {
  const inner = scopes.ancestorsOf(target).filter((it) => !isWithin(statement, it));
  const before = [...inner, scopes.parentOf(statement) ?? statement]
    .flatMap(childrenOf)
    .filter(({ start, end }) => start >= statement.end && end <= target.start);
  // An inner block is passed too: it may have names of its own, or a `catch` for what the work throws.
  return [...before, ...inner.filter(({ type }) => /^(?:Block|Switch)Statement$/.test(type))];
}

/** Every variable and property name that some work mentions, itself or in code that it may call. */
function reachOf(work: AnyNode, scopes: Scopes): Set<Variable | string> {
  const reach = new Set<Variable | string>();
  const pending = new Set([work]);
  for (const code of pending) {
    walk(code, (node) => {
      if (node.type === "MemberExpression") {
        reach.add(keyOf(node));
        for (const member of scopes.membersNamed(keyOf(node))) pending.add(member);
      }
      const variable = node.type === "Identifier" ? scopes.variableOf(node) : undefined;
      if (!variable || reach.has(variable)) return;
      reach.add(variable);
      for (const { type, node: declaration } of variable.defs)
        if (type !== "Parameter") pending.add(declaration as AnyNode);
      for (const name of scopes.assignmentsTo(variable)) pending.add(scopes.parentOf(name) ?? name);
    });
  }
  return reach;
}

const ONLY_HANDS_ON = /^(?:CallExpression|ArrayExpression|Property)$/;

/** Whether work can wait until `passed` has been evaluated. */
export function canRunAfter(work: AnyNode, passed: AnyNode[], scopes: Scopes): boolean {
  if (passed.length === 0) return true;
  const reach = reachOf(work, scopes);

  function couldTell(node: AnyNode): boolean {
    if (isWork(node, scopes) || scopes.isTarget(node)) return true;
    if (node.type.endsWith("Statement")) return node.type !== "EmptyStatement";
    if (scopes.libraryNameOf(node) !== undefined) return false;
    if (node.type === "MemberExpression") {
      if (scopes.globalNameOf(node.object) === "console") return false;
      return reach.has(keyOf(node)) || scopes.gettersOf(node).length > 0;
    }
    const variable = node.type === "Identifier" ? scopes.variableOf(node) : undefined;
    if (!variable || !reach.has(variable)) return false;
    // To hand on a value does not look inside it.
    const isHandedOn = ONLY_HANDS_ON.test(scopes.parentOf(node)?.type ?? "");
    return !isHandedOn || scopes.assignmentsTo(variable).length > 0;
  }
  return !passed.flatMap(nodesRunBy).some(couldTell);
}
