import type { AnyNode, CallExpression, MemberExpression, VariableDeclarator } from "acorn";
import type { Replacement, LazyRewrite } from "../../protocol/program.ts";
import { childrenOf, isFunction } from "../javascript.ts";
import { pathOf, type ProbeContext } from "./context.ts";
import type { Carried } from "./follow.ts";

// Works out "Make it lazy" for a site, and gives nothing where it could change more than timing.

function contains(node: AnyNode, holds: (node: AnyNode) => boolean): boolean {
  return (
    holds(node) || (!isFunction(node) && childrenOf(node).some((child) => contains(child, holds)))
  );
}

/** Whether the code means the same inside an arrow function that `member` calls. */
function canWait(code: AnyNode, member: MemberExpression): boolean {
  // A factory may not fill the slot that it is for.
  const receiver = pathOf(member.object);
  const usesReceiver = (node: AnyNode): boolean =>
    node.type === "MemberExpression" &&
    receiver !== undefined &&
    receiver !== "this" &&
    pathOf(node.object) === receiver;
  return !contains(
    code,
    (node) =>
      /^(?:AwaitExpression|YieldExpression|SpreadElement)$/.test(node.type) || usesReceiver(node),
  );
}

function insertion(at: number, text: string): Replacement {
  return { start: at, end: at, text };
}

/** Puts an argument in an arrow. */
function inArrow(
  argument: AnyNode,
  { javascript: { positions } }: ProbeContext,
): Replacement[] | undefined {
  const { start, end } = positions.span(argument);
  const { source } = positions;
  // An assertion such as `<number>` stands before the span, and would turn into type parameters.
  if (source.slice(0, start).trimEnd().endsWith(">")) return undefined;
  return source[start] === "{"
    ? [insertion(start, "() => ("), insertion(end, ")")]
    : [insertion(start, "() => ")];
}

/** Moves a variable's initialiser to the one place that names it, in a statement just below. */
function inlining(
  declarator: VariableDeclarator,
  { name }: Carried,
  call: CallExpression,
  context: ProbeContext,
): Replacement[] | undefined {
  const {
    scopes,
    javascript: { positions },
  } = context;
  const { source } = positions;
  const statement = scopes.parentOf(declarator);
  const block = statement && scopes.parentOf(statement);
  const variable = scopes.variableOf(name);
  if (statement?.type !== "VariableDeclaration" || !block || !variable || !declarator.init)
    return undefined;
  if (statement.declarations.length > 1 || scopes.mentionsOf(variable).length > 1) return undefined;

  // It must still run at most once, and see the same names with the same values.
  const around = scopes.ancestorsOf(call);
  const within = around.slice(0, around.indexOf(block));
  const home = within.at(-1);
  const isOnce =
    !within.some(isFunction) &&
    !within.some(({ type }) => /^(?:Class|PropertyDefinition)/.test(type));
  if (
    !home ||
    !isOnce ||
    !/^(?:ExpressionStatement|ReturnStatement|VariableDeclaration)$/.test(home.type)
  )
    return undefined;
  const factory = scopes.ancestorsOf(name).find(isFunction);
  const isInside = name.start >= call.start && name.end <= call.end;
  const hasOwnNames =
    factory && factory.start > call.start && (factory.params.length > 0 || !factory.expression);
  const between = childrenOf(block).filter(
    ({ start }) => start >= statement.end && start <= home.start,
  );
  const changesThings = (node: AnyNode): boolean =>
    /^(?:Assignment|Update|Await|Yield)Expression$/.test(node.type);
  const isQuiet = (node: AnyNode): boolean =>
    (node === home || node.type.endsWith("Declaration")) && !contains(node, changesThings);
  if (!isInside || hasOwnNames || between.length === 0 || !between.every(isQuiet)) return undefined;

  // The declaration must have its lines to itself, with no type assertion before the value.
  const { start, end } = positions.span(statement);
  const valueStart = positions.offset(declarator.init.start);
  const indent = /(?<=^|\n)[ \t]*$/.exec(source.slice(0, start));
  const rest = /^[ \t\r]*\n/.exec(source.slice(end));
  if (!indent || !rest || !source.slice(0, valueStart).trimEnd().endsWith("=")) return undefined;
  const value = source.slice(valueStart, end).replace(/\s*;$/, "");
  return [
    { start: indent.index, end: end + rest[0].length, text: "" },
    { ...positions.span(name), text: value.startsWith("{") ? `(${value})` : value },
  ];
}

interface Call {
  call: CallExpression;
  member: MemberExpression;
  fallback: AnyNode;
  isEager: boolean;
  /** Present when the work is done in a variable's initialiser. */
  early?: { declarator: VariableDeclarator; carried: Carried };
}

export function lazyRewrite(
  { call, member, fallback, isEager, early }: Call,
  context: ProbeContext,
): LazyRewrite | undefined {
  const work = early?.declarator.init ?? fallback;
  if (member.computed || !canWait(work, member) || early?.carried.as === "factory")
    return undefined;
  if (call.arguments.some(({ type }) => type === "SpreadElement")) return undefined;
  const moved = early ? inlining(early.declarator, early.carried, call, context) : [];
  if (!moved || !isEager) return early && moved && { replacements: moved };
  const arrow = inArrow(fallback, context);
  return (
    arrow && {
      method: context.javascript.positions.span(member.property),
      replacements: [...arrow, ...moved],
    }
  );
}
