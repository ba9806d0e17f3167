import type { AnyNode, CallExpression, Identifier } from "acorn";
import {
  isFunction,
  keyOf,
  nodesRunBy,
  withoutParentheses,
  type AnyFunction,
} from "../javascript.ts";
import type { Member } from "../scopes.ts";
import { argumentOf } from "../spelling.ts";
import type { ProbeContext } from "./context.ts";

// To test `Option | undefined` for truth is sound, and a run that only met Options cannot tell it
// from a mistake. So the source has to show that the value is never missing.

const RETURNS_AN_OPTION = /^(?:or|orElse|xor|and|andThen|take|takeIf|fromNullable|zip)$/;
const MAY_RETURN_AN_OPTION = /^(?:map|filter|replace|flatten|inspect)$/;
const CALLS_WITH_EACH = /^(?:filter|find(?:Last)?(?:Index)?|some|every|map|flatMap|forEach)$/;

function isOptionType(type: string): boolean {
  return argumentOf("Option", argumentOf("Promise", type) ?? type) !== undefined;
}

function isListOfOptions(type: string): boolean {
  const item = /^(?:readonly\s+)?([^]*)\[\]$/.exec(type)?.[1] ?? argumentOf("Array", type);
  return isOptionType(item ?? "");
}

/** A call of one of the library's own ways to make an Option. */
export function makesOption(node: AnyNode, { scopes }: ProbeContext): boolean {
  return (
    node.type === "CallExpression" &&
    (scopes.isConstructor(node.callee) ||
      RETURNS_AN_OPTION.test(keyOf(withoutParentheses(node.callee))))
  );
}

/**
 * Whether the source shows that an expression which gave an Option could not have given `undefined`.
 * Of a function, it asks this about the result.
 */
export function isAlwaysOption(expression: AnyNode, context: ProbeContext): boolean {
  const { scopes, spelling, javascript } = context;
  const seen = new Set<AnyNode>();

  function isOption(wrapped: AnyNode | null | undefined): boolean {
    if (!wrapped) return false;
    const node = withoutParentheses(wrapped);
    // Code that only hands the value back to itself brings in nothing missing.
    if (seen.has(node)) return true;
    seen.add(node);
    if (isFunction(node)) return returnsOption(node);
    switch (node.type) {
      case "Identifier":
        return holdsOption(node);
      case "MemberExpression":
        return !node.computed && !isLooselyTyped(node.object) && propertyHoldsOption(keyOf(node));
      case "CallExpression":
        return makesOption(node, context) || callReturnsOption(node);
      case "AwaitExpression":
        return isOption(node.argument);
      case "AssignmentExpression":
      case "LogicalExpression":
        return node.operator !== "&&" && isOption(node.right);
      case "ConditionalExpression":
        return isOption(node.consequent) && isOption(node.alternate);
      default:
        return false;
    }
  }

  function annotationOf(name: AnyNode): string | undefined {
    const declared = scopes.variableOf(name)?.identifiers[0] as AnyNode | undefined;
    return declared && spelling.annotationOf(declared);
  }

  /** Such a type may lack any of its properties. */
  function isLooselyTyped(object: AnyNode): boolean {
    return /\bPartial</.test(spelling.code) || /Record<|\[\w+:/.test(annotationOf(object) ?? "");
  }

  function listHoldsOptions(list: AnyNode): boolean {
    const annotation = annotationOf(list);
    if (annotation !== undefined) return isListOfOptions(annotation);
    const value = scopes.fixedValueOf(list) ?? withoutParentheses(list);
    return (
      value.type === "ArrayExpression" &&
      value.elements.length > 0 &&
      value.elements.every(isOption)
    );
  }

  function isAlwaysPassedOption(owner: AnyFunction, name: AnyNode): boolean {
    const position = (owner.params as AnyNode[]).indexOf(name);
    const call = scopes.parentOf(owner);
    if (call?.type === "CallExpression" && call.callee.type === "MemberExpression")
      return (
        position === 0 &&
        CALLS_WITH_EACH.test(keyOf(call.callee)) &&
        listHoldsOptions(call.callee.object)
      );
    const uses = scopes.mentionsOfFunction(owner).map((it) => scopes.placeOf(it));
    const passesOption = ({ parent, child }: (typeof uses)[number]): boolean =>
      parent?.type === "CallExpression" &&
      parent.callee === child &&
      isOption(parent.arguments[position]);
    return uses.length > 0 && uses.every(passesOption);
  }

  function holdsOption(name: Identifier): boolean {
    const variable = scopes.variableOf(name);
    const declaration = scopes.declarationOf(variable);
    if (!variable || !declaration) return false;
    const annotation = annotationOf(name);
    if (annotation !== undefined) return isOptionType(annotation);
    if (!scopes.assignmentsTo(variable).every((it) => isOption(scopes.parentOf(it)))) return false;

    const declared = variable.identifiers[0] as AnyNode;
    const holder = scopes.parentOf(declared);
    if (holder?.type === "Property") return propertyHoldsOption(keyOf(holder));
    if (holder?.type === "AssignmentPattern") return isOption(holder.right);
    if (isFunction(declaration)) return isAlwaysPassedOption(declaration, declared);
    if (holder?.type !== "VariableDeclarator") return false;
    const loop = scopes.ancestorsOf(holder)[1];
    return loop?.type === "ForOfStatement" ? listHoldsOptions(loop.right) : isOption(holder.init);
  }

  /** Types are erased, so every property of this name has to be an Option. */
  function propertyHoldsOption(key: string): boolean {
    const annotations = spelling.annotationsNamed(key);
    const offsetOf = (member: Member): number => javascript.positions.offset(member.key.start);
    const members = scopes.membersNamed(key);
    // In an object literal, what follows the colon is a value.
    for (const member of members)
      if (member.type === "Property") annotations.delete(offsetOf(member));
    const values = members.filter((it) => !annotations.has(offsetOf(it))).map(({ value }) => value);
    return (
      annotations.size + values.length > 0 &&
      [...annotations.values()].every(isOptionType) &&
      values.every(isOption)
    );
  }

  function returnsOption(owner: AnyNode | null | undefined): boolean {
    if (!owner || !isFunction(owner)) return false;
    const type = spelling.returnTypeOf(owner);
    if (type !== undefined) return isOptionType(type);
    const { body } = owner;
    if (body.type !== "BlockStatement") return isOption(body);
    return (
      body.body.at(-1)?.type === "ReturnStatement" &&
      nodesRunBy(body).every((it) => it.type !== "ReturnStatement" || isOption(it.argument))
    );
  }

  function callReturnsOption(call: CallExpression): boolean {
    const callee = withoutParentheses(call.callee);
    if (callee.type !== "MemberExpression") return returnsOption(scopes.functionNamedBy(callee));
    const key = keyOf(callee);
    if (MAY_RETURN_AN_OPTION.test(key) && isOption(callee.object)) return true;
    // The file may have a `get` of its own, and also call a Map's.
    const mayBeBuiltIn = key in Map.prototype || key in Array.prototype;
    const isOwnObject = (node: AnyNode | undefined): boolean =>
      node?.type === "ThisExpression" ||
      node?.type === "ObjectExpression" ||
      (node?.type === "NewExpression" && scopes.globalNameOf(node.callee) === undefined);
    if (mayBeBuiltIn && !isOwnObject(scopes.fixedValueOf(callee.object) ?? callee.object))
      return false;
    const methods = scopes.membersNamed(key);
    return methods.length > 0 && methods.every(({ value }) => returnsOption(value));
  }

  return isOption(expression);
}
