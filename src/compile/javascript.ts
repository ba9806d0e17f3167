import { parse, type AnyNode, type Program } from "acorn";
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
