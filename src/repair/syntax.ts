// Questions about an answer's syntax that several kinds of change ask.
import type { AnyNode, CallExpression, Identifier, MemberExpression } from "acorn";
import { childrenOf, isFunction, withoutParentheses } from "../compile/javascript.ts";
import type { ParsedAnswer } from "./parsed-answer.ts";
import type { Piece } from "./proposal.ts";

const TIGHT =
  /^(?:Identifier|(?:Template)?Literal|(?:This|Call|Member|Chain|New|Array|Parenthesized)Expression)$/;

const TAKES_TEST = /^(?:takeIf|filter|isSomeAnd|isNoneOr|find\w*|some|every)$/;

export interface MethodCall {
  node: CallExpression;
  receiver: AnyNode;
  name: Identifier;
  args: AnyNode[];
}

export function asMethodCall(node: AnyNode): MethodCall | undefined {
  if (node.type !== "CallExpression" || node.callee.type !== "MemberExpression") return undefined;
  const { object, property, computed } = node.callee;
  if (computed || property.type !== "Identifier") return undefined;
  return { node, receiver: object, name: property, args: node.arguments };
}

/** The one argument of `Some(…)`. */
export function insideSome(wrapped: AnyNode): AnyNode | undefined {
  const node = withoutParentheses(wrapped);
  const isSome =
    node.type === "CallExpression" &&
    node.callee.type === "Identifier" &&
    node.callee.name === "Some";
  return isSome ? node.arguments[0] : undefined;
}

/** What a chain of method calls begins with. */
export function startOf(node: AnyNode): AnyNode {
  const call = asMethodCall(node);
  return call ? startOf(call.receiver) : node;
}

export function isNullish(node: AnyNode): boolean {
  if (node.type === "Literal") return node.value === null;
  return node.type === "Identifier" && node.name === "undefined";
}

export function isTight({ type }: AnyNode): boolean {
  return TIGHT.test(type);
}

/** An expression that can have a dot or an operator put beside it. */
export function tight(node: AnyNode): Piece[] {
  return isTight(node) ? [node] : ["(", node, ")"];
}

export function arrowTo(node: AnyNode): Piece[] {
  return node.type === "ObjectExpression" ? ["() => (", node, ")"] : ["() => ", node];
}

/** What becomes of an expression's value. Anything that is not read as a value has no role. */
export type Role = "test" | "result" | "argument" | "stored" | "receiver" | "operand" | "dropped";

export function roleOf(node: AnyNode, answer: ParsedAnswer): Role | undefined {
  const { scopes } = answer;
  if (
    !/Expression$|Literal$|^Identifier$/.test(node.type) ||
    node.type === "ParenthesizedExpression"
  )
    return undefined;
  const { parent, child } = scopes.placeOf(node);
  switch (parent?.type) {
    case "IfStatement":
    case "WhileStatement":
    case "DoWhileStatement":
    case "ForStatement":
      return parent.test === child ? "test" : undefined;
    case "ConditionalExpression":
      return parent.test === child ? "test" : roleOf(parent, answer);
    case "LogicalExpression":
      return parent.operator !== "??" && roleOf(parent, answer) === "test" ? "test" : "operand";
    case "UnaryExpression":
      return parent.operator === "!" ? "test" : "operand";
    case "ReturnStatement":
      return "result";
    case "ArrowFunctionExpression": {
      if (parent.body !== child) return undefined;
      const taker = asMethodCall(scopes.parentOf(parent) ?? parent);
      return TAKES_TEST.test(taker?.name.name ?? "") ? "test" : "result";
    }
    case "CallExpression":
    case "NewExpression":
      return parent.callee === child ? undefined : "argument";
    case "VariableDeclarator":
      return parent.init === child ? "stored" : undefined;
    case "AssignmentExpression":
    case "AssignmentPattern":
    case "ForOfStatement":
      return parent.right === child ? "stored" : undefined;
    case "PropertyDefinition":
      return parent.value === child ? "stored" : undefined;
    case "Property":
      return parent.value === child &&
        !parent.shorthand &&
        !parent.method &&
        scopes.parentOf(parent)?.type === "ObjectExpression"
        ? "stored"
        : undefined;
    case "MemberExpression":
      return parent.object === child ? "receiver" : parent.computed ? "operand" : undefined;
    case "ExpressionStatement":
      return "dropped";
    case "BinaryExpression":
    case "AwaitExpression":
    case "ArrayExpression":
    case "SpreadElement":
    case "TemplateLiteral":
    case "ThrowStatement":
      return "operand";
    default:
      return undefined;
  }
}

/** Every expression whose value is read. */
export function valuesIn(answer: ParsedAnswer): { node: AnyNode; role: Role }[] {
  return answer.nodes.flatMap((node) => {
    const role = roleOf(node, answer);
    return role && answer.isWritten(node) ? [{ node, role }] : [];
  });
}

export function functionAround(node: AnyNode, { scopes }: ParsedAnswer): AnyNode | undefined {
  return scopes.ancestorsOf(node).find(isFunction);
}

/** Every statement inside a function, but for blocks and the declarations of other functions. */
export function statementsIn(answer: ParsedAnswer): AnyNode[] {
  return answer.nodes.filter(
    (node) =>
      /Statement$|^VariableDeclaration$/.test(node.type) &&
      node.type !== "BlockStatement" &&
      answer.isWritten(node) &&
      functionAround(node, answer) &&
      /^(?:Block|If)Statement$/.test(answer.scopes.parentOf(node)?.type ?? ""),
  );
}

export function descendantsOf(node: AnyNode): AnyNode[] {
  return [node, ...childrenOf(node).flatMap(descendantsOf)];
}

export function isOwnField(node: AnyNode): node is MemberExpression {
  return (
    node.type === "MemberExpression" && node.object.type === "ThisExpression" && !node.computed
  );
}

/** The variables that code at this place can name, and the fields of its class as `this.name`. */
export function namesAt(node: AnyNode, answer: ParsedAnswer): string[] {
  const { scopes, nodes } = answer;
  const around = scopes.ancestorsOf(node);
  const variables = nodes.flatMap((it) => {
    const variable = it.type === "Identifier" ? scopes.variableOf(it) : undefined;
    const block = variable?.scope.block as AnyNode | undefined;
    return variable &&
      variable.identifiers[0] === (it as unknown) &&
      block &&
      around.includes(block)
      ? variable.name
      : [];
  });
  const owner = around.find(({ type }) => type === "ClassBody");
  const fields = (owner ? descendantsOf(owner) : [])
    .filter(isOwnField)
    .map((it) => answer.bare(it));
  return [...new Set([...variables, ...fields])];
}
