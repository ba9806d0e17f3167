// Changes to an operator, or to how a value is tested.
import type { AnyNode, LogicalExpression } from "acorn";
import { withoutParentheses } from "../compile/javascript.ts";
import { isBoolean } from "../compile/probes/conditions.ts";
import type { Premise } from "../protocol/search.ts";
import type { ParsedAnswer } from "./parsed-answer.ts";
import { constantTests, put, type Edit, type Piece, type Proposal } from "./proposal.ts";
import {
  arrowTo,
  asMethodCall,
  descendantsOf,
  functionAround,
  isNullish,
  roleOf,
  tight,
  valuesIn,
} from "./syntax.ts";

const FALSY = "treats every falsy value as missing";
const ONE_NULLISH =
  "treats `null` and `undefined` differently, but here they must be treated alike";
const LOOSE = 'compares loosely, so different values can count as equal (as `0` and `""` do)';

type Swap = [used: string, meant: string, matter: string];

const SWAPS: Swap[] = [
  ["||", "??", FALSY],
  ["||=", "??=", FALSY],
  ["??", "||", "replaces only `null` and `undefined`, and keeps every other value"],
  ["=", "??=", "runs even when its left side already has a value"],
  ["??=", "=", "goes on using the old value of its left side, where a new one is needed"],
  ["??", "??=", "does not store its right side, so that is evaluated again next time"],
  ["??=", "??", "stores its right side, which changes what is on its left"],
  ["||", "&&", "needs only one side to be true, but this test should need both"],
  ["&&", "||", "needs both sides to be true, but this test should need only one"],
  ["===", "==", ONE_NULLISH],
  ["!==", "!=", ONE_NULLISH],
  ["==", "===", LOOSE],
  ["!=", "!==", LOOSE],
  ["<", "<=", "is false when its two sides are equal, but it should then be true"],
  [">", ">=", "is false when its two sides are equal, but it should then be true"],
  ["<=", "<", "is true when its two sides are equal, but it should then be false"],
  [">=", ">", "is true when its two sides are equal, but it should then be false"],
];

/** Other ways to ask whether there is a value: the test, its opposite, and what is wrong with truthiness. */
const TESTS: [yes: string, no: string, is: Premise, matter: string][] = [
  [
    ".isSome()",
    ".isNone()",
    "option",
    "is an Option, and an Option is truthy even when it is empty",
  ],
  [
    " !== undefined",
    " === undefined",
    "falsy",
    "is tested for being truthy, so a falsy value counts as missing",
  ],
  [
    " != null",
    " == null",
    "falsy",
    "is tested for being truthy, so a falsy value counts as missing",
  ],
  [
    " !== -1",
    " === -1",
    "index",
    "is tested for being truthy, but `0` is falsy and `-1` is truthy",
  ],
];

/** Whether a test guards or concerns this variable. If it is assigned too often, that test is at fault. */
function isTested(target: AnyNode, answer: ParsedAnswer): boolean {
  const owner = functionAround(target, answer) ?? target;
  if (answer.scopes.ancestorsOf(target).some(({ type }) => type === "IfStatement")) return true;
  return descendantsOf(owner).some(
    (node) =>
      (roleOf(node, answer) === "test" || node.type === "LogicalExpression") &&
      answer.bare(node).includes(answer.bare(target)),
  );
}

function swapsOf(node: AnyNode, answer: ParsedAnswer): Proposal[] {
  if (!("operator" in node && "left" in node) || !answer.isWritten(node)) return [];
  const isTest = roleOf(node, answer) === "test";
  const applies = ([used, meant, matter]: Swap): boolean =>
    used === node.operator &&
    (matter !== ONE_NULLISH || [node.left, node.right].some(isNullish)) &&
    (![used, meant].includes("&&") || isTest) &&
    (matter !== FALSY || !isBoolean(node.left)) &&
    (used !== "=" || !isTested(node.left, answer));
  return SWAPS.filter(applies).map(([used, meant, matter]) => ({
    edits: [put(answer.find(used, node.left.end), meant)],
    matter: `${node.type === "BinaryExpression" || [used, meant].includes("=") ? answer.quote(node) : `\`${used}\``} ${matter}.`,
    group: `${used} ${meant}`,
    premise: matter === FALSY ? [node.left, "falsy"] : undefined,
    // To turn a test into another, or to store less often, can hide a mistake that lies elsewhere.
    isExact: used !== "=" && ![used, meant].includes("&&"),
    // On a flag, which is never nullish, `??=` just does nothing.
    controls:
      used === "="
        ? [[put(node, node.left)]]
        : [used, meant].includes("&&")
          ? constantTests(node)
          : [],
  }));
}

function operandsOf(node: AnyNode, operator: string): AnyNode[] {
  const isLink = node.type === "LogicalExpression" && node.operator === operator;
  return isLink ? [...operandsOf(node.left, operator), node.right] : [node];
}

/** `a ?? b ?? c`, where those are Options. */
function chainsFor(node: LogicalExpression, answer: ParsedAnswer): Proposal[] {
  const { operator } = node;
  const [first = node, ...rest] = operandsOf(node, operator);
  const is = operator === "??" ? "is never `null` or `undefined`" : "is always truthy";
  const matter = `${answer.quote(first)} is an Option. An Option ${is}, even when it is empty, so \`${operator}\` never moves on to its right side.`;
  const link = (method: string, operand: AnyNode): Piece[] => [
    `.${method}(`,
    ...(method.endsWith("Else") ? arrowTo(operand) : [operand]),
    ")",
  ];
  const endings = [
    ["or", "or"],
    ["orElse", "orElse"],
    ["or", "unwrapOr"],
    ["orElse", "unwrapOrElse"],
    ["orElse", "getOrInsertWith"],
  ];
  return endings.map(([middle = "", last = ""]) => ({
    edits: [
      put(
        node,
        ...tight(first),
        ...rest.flatMap((it, index) => link(index < rest.length - 1 ? middle : last, it)),
      ),
    ],
    matter,
    premise: [first, "option"],
    group: `chain ${middle} ${last}`,
    isExact: true,
  }));
}

function testsFor(node: AnyNode, answer: ParsedAnswer): Proposal[] {
  const parent = answer.scopes.parentOf(node);
  const negation = parent?.type === "UnaryExpression" ? parent : undefined;
  // What came out of an Option is there by definition, so even a test that always passes is a cure.
  const source = asMethodCall(answer.scopes.fixedValueOf(node) ?? node);
  const isUnwrapped = /^(?:unwrap|expect)$/.test(source?.name.name ?? "");
  return TESTS.map(([yes, no, is, matter]) => {
    const edit: Edit = negation
      ? put(negation, ...tight(node), no)
      : put(node, ...tight(node), yes);
    return {
      edits: [edit],
      matter: `${answer.quote(node)} ${matter}.`,
      premise: [node, is],
      controls: isUnwrapped && is === "falsy" ? [] : constantTests(edit.at),
      group: yes,
      isExact: true,
    };
  });
}

/** A test that looks at the value inside an Option, where only its presence matters. */
function presenceTestsFor(test: AnyNode, answer: ParsedAnswer): Proposal[] {
  const lookedInto = descendantsOf(test).flatMap((node) => {
    const call = asMethodCall(answer.scopes.fixedValueOf(node) ?? node);
    return call && /^(?:unwrapOr|isSomeAnd|isNoneOr|mapOr)$/.test(call.name.name)
      ? [call.receiver]
      : [];
  });
  return lookedInto.flatMap((option) =>
    [".isSome()", ".isNone()"].map((asking): Proposal => ({
      edits: [put(test, ...tight(option), asking)],
      matter: `The condition ${answer.quote(test)} looks at the value inside ${answer.quote(option)}, instead of asking whether the Option is empty. So some real values count as missing.`,
      premise: [option, "some"],
      isExact: true,
      controls: constantTests(test),
    })),
  );
}

export function operatorChanges(answer: ParsedAnswer): Proposal[] {
  const values = valuesIn(answer);
  const truthy = values.filter(
    ({ node, role }) =>
      role === "test" &&
      !isBoolean(node) &&
      !/^(?:is[A-Z]|has$|includes$)/.test(asMethodCall(node)?.name.name ?? "") &&
      withoutParentheses(node).type !== "LogicalExpression",
  );
  return [
    ...answer.nodes.flatMap((node) => swapsOf(node, answer)),
    ...answer.nodes.flatMap((node) =>
      node.type === "LogicalExpression" && node.operator !== "&&" ? chainsFor(node, answer) : [],
    ),
    ...values.flatMap(({ node, role }) => (role === "test" ? presenceTestsFor(node, answer) : [])),
    ...truthy.flatMap(({ node }) => testsFor(node, answer)),
  ];
}
