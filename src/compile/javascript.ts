import { parse, type AnyNode, type Program } from "acorn";
import type { Span } from "../protocol/program.ts";
import { Positions, type Mappings } from "./positions.ts";
import { SourceError } from "./source-error.ts";

/** The source with its types erased, parsed. */
export interface JavaScript {
  code: string;
  tree: Program;
  positions: Positions;
  /** Where a statement ends without its semicolon. */
  impliedSemicolons: Set<number>;
}

export function parseJavaScript(source: string, code: string, mappings: Mappings): JavaScript {
  const positions = new Positions(source, code, mappings);
  const impliedSemicolons = new Set<number>();
  try {
    const tree = parse(code, {
      ecmaVersion: "latest",
      sourceType: "module",
      preserveParens: true,
      ranges: true,
      onInsertedSemicolon: (offset) => impliedSemicolons.add(offset),
    });
    return { code, tree, positions, impliedSemicolons };
  } catch (error) {
    throw SourceError.fromParser(error, (offset) => positions.offset(offset));
  }
}

export function withoutParentheses(node: AnyNode): AnyNode {
  return node.type === "ParenthesizedExpression" ? withoutParentheses(node.expression) : node;
}

export function childrenOf(node: AnyNode): AnyNode[] {
  return Object.values(node)
    .flat()
    .filter((value): value is AnyNode => typeof (value as AnyNode | null)?.type === "string");
}

export type AnyFunction = Extract<AnyNode, { params: unknown }>;

export function isFunction(node: AnyNode): node is AnyFunction {
  return "params" in node;
}

/** A node and all that runs along with it. The insides of functions run later. */
export function nodesRunBy(node: AnyNode): AnyNode[] {
  const nodes = [node];
  for (const next of nodes) if (!isFunction(next)) nodes.push(...childrenOf(next));
  return nodes;
}

export function isWithin(inner: Span, outer: Span): boolean {
  return inner.start >= outer.start && inner.end <= outer.end;
}

/** The name after a dot, or the key of a method, a field or a property. Empty if it is computed. */
export function keyOf(node: AnyNode | undefined): string {
  if (!node || !("computed" in node)) return "";
  const key = node.type === "MemberExpression" ? node.property : node.key;
  if (key.type === "PrivateIdentifier") return `#${key.name}`;
  if (key.type === "Literal") return String(key.value);
  return key.type === "Identifier" && !node.computed ? key.name : "";
}

/** What an assignment, an increment, a `delete` or the head of a loop writes to. */
export function targetsOf(node: AnyNode): AnyNode[] {
  const inPattern = (wrapped: AnyNode): AnyNode[] => {
    const part = withoutParentheses(wrapped);
    if (part.type === "AssignmentPattern") return inPattern(part.left);
    if (part.type === "Property") return inPattern(part.value);
    if (part.type === "VariableDeclaration") return [];
    return /Pattern$|^RestElement$/.test(part.type) ? childrenOf(part).flatMap(inPattern) : [part];
  };
  switch (node.type) {
    case "AssignmentExpression":
    case "ForInStatement":
    case "ForOfStatement":
      return inPattern(node.left);
    case "UpdateExpression":
      return inPattern(node.argument);
    default:
      return node.type === "UnaryExpression" && node.operator === "delete"
        ? inPattern(node.argument)
        : [];
  }
}

/** Visits every node after its children. `ancestors` ends with the node's parent. */
export function walk(
  node: AnyNode,
  visit: (node: AnyNode, ancestors: readonly AnyNode[]) => void,
  ancestors: AnyNode[] = [],
): void {
  ancestors.push(node);
  for (const child of childrenOf(node)) walk(child, visit, ancestors);
  ancestors.pop();
  visit(node, ancestors);
}

/** The names that a declaration or a pattern binds. */
export function boundNames(node: AnyNode | null | undefined): string[] {
  switch (node?.type) {
    case "Identifier":
      return [node.name];
    case "VariableDeclaration":
      return node.declarations.flatMap(boundNames);
    case "VariableDeclarator":
    case "FunctionDeclaration":
    case "ClassDeclaration":
      return boundNames(node.id);
    case "ObjectPattern":
      return node.properties.flatMap(boundNames);
    case "Property":
      return boundNames(node.value);
    case "ArrayPattern":
      return node.elements.flatMap(boundNames);
    case "RestElement":
      return boundNames(node.argument);
    case "AssignmentPattern":
      return boundNames(node.left);
    default:
      return [];
  }
}
