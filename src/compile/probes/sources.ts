import type { AnyNode, Identifier } from "acorn";
import { isFunction, isWithin, nodesRunBy, type AnyFunction } from "../javascript.ts";
import type { Scopes, Variable } from "../scopes.ts";
import type { Callers, Invocation } from "./callers.ts";
import { isWork, workIn } from "./work.ts";

/** One place where a variable or a parameter is given a value. */
export interface Source {
  value: AnyNode;
  /** The declarator, the assignment or the call that gives it. */
  giver: AnyNode;
}

/** Where a variable lives, and every value that it is given in a way that can be followed. */
export interface Provenance {
  /** A block, or the function whose parameter or local variable it is. */
  home: AnyNode;
  /** Present for a parameter. */
  position?: number;
  sources: Source[];
}

const TAKES_ANY_EXPRESSION =
  /^(?:(?:Expression|Return|Throw|If|While|DoWhile|For|Switch)Statement|SwitchCase)$/;
const PART_OF_AN_EXPRESSION =
  /Expression$|Pattern$|^(?:Property|SpreadElement|RestElement|TemplateLiteral)$/;

/**
 * The expression around a read that a probe can precede unseen. Engines quote callees and iterables
 * in their errors, so it stands outside those: a little early at worst, which only clears a suspicion.
 */
export function probePlaceFor(node: AnyNode, scopes: Scopes): AnyNode | undefined {
  const { parent, child } = scopes.placeOf(node);
  if (!parent || parent.type === "ClassExpression") return undefined;
  const fits = (): boolean => {
    switch (parent.type) {
      case "CallExpression":
      case "NewExpression":
        return child !== parent.callee && child.type !== "SpreadElement";
      case "ConditionalExpression":
        return child !== parent.test;
      case "LogicalExpression":
      case "AssignmentPattern":
        return child === parent.right;
      case "AssignmentExpression":
        return child === parent.right && /^[?|&]{2}/.test(parent.operator);
      case "ArrowFunctionExpression":
        return child === parent.body;
      case "PropertyDefinition":
        return child === parent.value;
      case "VariableDeclarator":
        return child === parent.init && parent.id.type === "Identifier";
      default:
        return TAKES_ANY_EXPRESSION.test(parent.type);
    }
  };
  if (fits()) return child;
  return !isFunction(parent) && PART_OF_AN_EXPRESSION.test(parent.type)
    ? probePlaceFor(parent, scopes)
    : undefined;
}

/** Whether a mention has a probe, and the variable cannot get a new value between the two. */
function canBeProbed(mention: Identifier, variable: Variable, scopes: Scopes): boolean {
  const place = probePlaceFor(mention, scopes);
  if (!place) return false;
  const isReassigned = scopes.assignmentsTo(variable).length > 0;
  return !nodesRunBy(place).some(
    (it) =>
      it.end <= mention.start &&
      (isReassigned ? isWork(it, scopes) : /^(?:Await|Yield)Expression$/.test(it.type)),
  );
}

/** `name = value;` as a statement of its own, so that the value goes nowhere else. */
export function assignmentTo(name: Identifier, scopes: Scopes): Source | undefined {
  const { parent, child } = scopes.placeOf(name);
  const isPlain =
    parent?.type === "AssignmentExpression" && parent.operator === "=" && parent.left === child;
  return isPlain && scopes.parentOf(parent)?.type === "ExpressionStatement"
    ? { value: parent.right, giver: parent }
    : undefined;
}

/** Whether a source is work whose result goes to this variable and nowhere else. */
export function isFollowableWork({ value, giver }: Source, of: Variable, scopes: Scopes): boolean {
  // `best = next.or(best)` carries a running result along, and makes nothing ahead of need.
  const accumulates =
    giver.type === "AssignmentExpression" &&
    scopes.mentionsOf(of).some((mention) => isWithin(mention, value));
  return (
    !accumulates &&
    workIn(value, scopes).length > 0 &&
    !nodesRunBy(value).some(({ type }) => type === "AssignmentExpression")
  );
}

function argumentAt(position: number, call: Invocation): Source[] {
  const upTo = call.arguments.slice(0, position + 1);
  const value = upTo[position];
  return value && upTo.every(({ type }) => type !== "SpreadElement")
    ? [{ value, giver: call }]
    : [];
}

function ofParameter(
  variable: Variable,
  owner: AnyFunction,
  scopes: Scopes,
  callers: Callers,
): Provenance | undefined {
  const position = owner.params.findIndex(
    (it) =>
      (it.type === "AssignmentPattern" ? it.left : it) === (variable.identifiers[0] as AnyNode),
  );
  const readsArguments = scopes
    .variablesOf(owner)
    .some((it) => it.name === "arguments" && it.references.length > 0);
  const isReadByAnother = scopes.mentionsOf(variable).some(({ start }) => start < owner.body.start);
  // A generator's probes stand in one more parameter, which may not follow a rest parameter.
  const hasNoRoom = owner.generator && owner.params.at(-1)?.type === "RestElement";
  if (position < 0 || readsArguments || isReadByAnother || hasNoRoom) return undefined;
  const sources = callers.of(owner).flatMap((call) => argumentAt(position, call));
  return { home: owner, position, sources };
}

function ofDeclared(variable: Variable, giver: AnyNode, scopes: Scopes): Provenance | undefined {
  const [statement, holder] = scopes.ancestorsOf(giver);
  const isPlain =
    giver.type === "VariableDeclarator" &&
    giver.id.type === "Identifier" &&
    statement?.type === "VariableDeclaration" &&
    !statement.kind.endsWith("using") &&
    !/^(?:Export|For)/.test(holder?.type ?? "");
  if (!isPlain) return undefined;
  const sources = giver.init ? [{ value: giver.init, giver }] : [];
  return { home: variable.scope.block as AnyNode, sources };
}

/** Gives nothing for a variable that could be read unseen. */
export function provenanceOf(
  variable: Variable,
  scopes: Scopes,
  callers: Callers,
): Provenance | undefined {
  const declaration = scopes.declarationOf(variable);
  if (!declaration || scopes.usesEval) return undefined;
  if (!scopes.mentionsOf(variable).every((it) => canBeProbed(it, variable, scopes)))
    return undefined;
  const found = isFunction(declaration)
    ? ofParameter(variable, declaration, scopes, callers)
    : ofDeclared(variable, declaration, scopes);
  const assigned = scopes.assignmentsTo(variable).flatMap((it) => assignmentTo(it, scopes) ?? []);
  return found && { ...found, sources: [...found.sources, ...assigned] };
}
