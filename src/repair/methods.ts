// Changes to which method is called, and to how its fallback is passed.
import type { AnyNode } from "acorn";
import { isFunction } from "../compile/javascript.ts";
import { asMethod, isLazy, methodsOn, traitsOf, type Method } from "../protocol/methods.ts";
import type { ParsedAnswer } from "./parsed-answer.ts";
import { put, type Edit, type Piece, type Proposal } from "./proposal.ts";
import { arrowTo, asMethodCall, insideSome, tight, type MethodCall } from "./syntax.ts";

/** For a method that is easily taken for another: that other, and what sets the first apart. */
const LOOKALIKES: [used: string, meant: string, matter: string][] = [
  ["isSome", "isNone", "is true when there is a value, which is the wrong way round here"],
  ["isNone", "isSome", "is true when the Option is empty, which is the wrong way round here"],
  ["insert", "getOrInsert", "replaces a value that is already there"],
  ["replace", "insert", "returns what the Option held before, not the new value"],
  ["getOrInsert", "insert", "keeps a value that is already there, so the new one is never stored"],
  ["map", "andThen", "wraps its function's result in another `Some`"],
  ["andThen", "map", "needs its function to return an Option"],
  ["filter", "takeIf", "returns a new Option, and takes nothing out of the old one"],
  ["takeIf", "filter", "takes the value out of the Option"],
  ["and", "or", "returns its argument when there is a value, and `None` when there is not"],
  ["xor", "or", "returns `None` when both Options have a value"],
  ["lastIndexOf", "indexOf", "searches from the end"],
  ["findLast", "find", "searches from the end"],
  ["findLastIndex", "findIndex", "searches from the end"],
  ["reduceRight", "reduce", "works from the end of the list"],
  ["unshift", "push", "adds to the front of the list"],
  ["concat", "push", "returns a new array, and leaves the old one as it was"],
  ["reverse", "toReversed", "changes the array that it is called on"],
  [
    "then",
    "finally",
    "runs its callback only if the promise succeeds, and passes on that callback's result",
  ],
  ["catch", "finally", "runs its callback only if the promise fails, and swallows the error"],
  ["finally", "catch", "runs its callback after a success too, and lets an error through"],
  ["then", "catch", "runs its callback when the promise succeeds, not when it fails"],
  ["getOrInsertWith", "getOrInsertComputed", "belongs to an Option, and this is a Map"],
  ["getOrInsertComputed", "getOrInsertWith", "belongs to a Map, and this is an Option"],
];

/** Pairs that differ in more than the words say, or that mend a case just by turning a test round. */
const INEXACT = /^(?:is|then|catch|finally|filter|takeIf|and$)/;

const TAKES_FUNCTION =
  /Else$|^(?:getOrInsert(?:With|Computed)|mapOr|map|andThen|filter|takeIf|then|catch|finally)$/;

/** What a fallback gives, whether it is passed as a value or as a function. */
function valueOf(fallback: AnyNode, isFactory: boolean): AnyNode | Piece[] {
  if (!isFactory) return fallback;
  const isShortArrow =
    fallback.type === "ArrowFunctionExpression" &&
    fallback.expression &&
    fallback.params.length === 0;
  return isShortArrow ? fallback.body : [...tight(fallback), "()"];
}

/** One thing that sets a method apart from another, and the state of the Option in which it shows. */
interface Contrast {
  words: string;
  showsOn?: "some" | "none";
}

/** What `used` does that `meant` does not, apart from when it evaluates its fallback. The first matters most. */
function differencesOf(used: Method, meant: Method, option: string): Contrast[] {
  const [a, b] = [traitsOf(used), traitsOf(meant)];
  const differences: Contrast[] = [];
  if (a.fills !== b.fills) {
    const words = a.fills
      ? `stores its fallback in ${option}, which should not change here`
      : `does not store its fallback, so ${option} stays empty`;
    differences.push({ words, showsOn: "none" });
  }
  if (a.gives !== b.gives) {
    const words =
      a.gives === "option"
        ? "returns an Option, not the value inside it"
        : "returns a plain value, not an Option";
    differences.push({ words });
  }
  return differences;
}

/** Whether a call elsewhere puts a value into the same Option outright. */
function isAlsoFilled({ receiver }: MethodCall, answer: ParsedAnswer): boolean {
  return answer.nodes.some((node) => {
    const other = asMethodCall(node);
    const fills = other && /^(?:insert|replace)$/.test(other.name.name);
    return fills && answer.bare(other.receiver) === answer.bare(receiver);
  });
}

function siblingsOf(call: MethodCall, used: Method, answer: ParsedAnswer): Proposal[] {
  const { name, args, receiver } = call;
  const option = asMethodCall(receiver) ? "the Option" : answer.quote(receiver);
  const { gives, on, fills } = traitsOf(used);
  const isKeyed = on.includes("map") && args.length > 1;
  const fallback = args[isKeyed ? 1 : 0];
  if (!fallback) return [];
  // To stop storing here would only leave the storing to that other call.
  const mustFill = fills && isAlsoFilled(call, answer);
  const siblings = methodsOn(isKeyed ? "map" : "option")
    .filter((other) => other !== used && (traitsOf(other).fills || !mustFill))
    .filter((other) => (traitsOf(other).gives === "mapped") === (gives === "mapped"));
  const distance = (other: Method): number =>
    differencesOf(used, other, option).length + Number(isLazy(other) !== isLazy(used));

  return siblings
    .sort((a, b) => distance(a) - distance(b))
    .flatMap((meant) => {
      const propose = (
        { words, showsOn }: Contrast,
        how: string,
        argument?: Piece[],
      ): Proposal => ({
        edits: [put(name, meant), ...(argument ? [put(fallback, ...argument)] : [])],
        matter: `\`${used}\` ${words}.`,
        group: `${used} ${meant} ${how} ${showsOn}`,
        premise: showsOn && !isKeyed ? [receiver, showsOn] : undefined,
        isExact: true,
      });
      const value = valueOf(fallback, isLazy(used));
      const passing = (given: AnyNode | Piece[]): Piece[] =>
        Array.isArray(given)
          ? [isLazy(meant) ? "() => " : "", ...given]
          : isLazy(meant)
            ? arrowTo(given)
            : [given];
      const timing =
        isLazy(used) === isLazy(meant)
          ? undefined
          : isLazy(used)
            ? "skips its callback when there is already a value, but here the callback must run every time"
            : `is given ${answer.quote(fallback)}, which JavaScript evaluates even when there is already a value`;
      // Only one difference is told, and only if the failing case brings it out.
      const contrasts: Contrast[] = [
        ...differencesOf(used, meant, option).slice(0, 1),
        ...(timing ? [{ words: timing, showsOn: "some" as const }] : []),
      ];
      const misfit = isLazy(used)
        ? `needs a function to call, and ${answer.quote(fallback)} is not one`
        : `takes ${answer.quote(fallback)} as it is, and does not call it`;
      const premise: Proposal["premise"] = [fallback, isLazy(used) ? "not-function" : "function"];
      const unwrapped =
        !Array.isArray(value) && traitsOf(meant).gives === "value" && insideSome(value);
      const needsSome = gives === "value" && traitsOf(meant).gives === "option";
      return [
        ...(timing ? [{ ...propose({ words: misfit }, "renamed"), premise }] : []),
        ...contrasts.flatMap((it) => [
          propose(it, "adapted", timing === undefined ? undefined : passing(value)),
          ...(unwrapped ? [propose(it, "unwrapped", passing(unwrapped))] : []),
          ...(needsSome
            ? [propose(it, "wrapped", passing(["Some(", ...[value].flat(), ")"]))]
            : []),
        ]),
      ];
    });
}

/** An argument that should have been a function, or a function that needs its object. */
function arrowsFor({ name, args }: MethodCall, answer: ParsedAnswer): Proposal[] {
  if (!TAKES_FUNCTION.test(name.name)) return [];
  return args
    .filter((arg) => !isFunction(arg))
    .flatMap((arg): Proposal[] => {
      const quoted = answer.quote(arg);
      const wrapped: Proposal = {
        edits: [put(arg, ...arrowTo(arg))],
        matter:
          arg.type === "CallExpression"
            ? `${quoted} is called straight away, and only its result is passed on. But \`${name.name}\` needs a function to call later.`
            : `\`${name.name}\` needs a function to call, and ${quoted} is not one.`,
        premise: [arg, "not-function"],
        group: "arrow",
        isExact: true,
      };
      if (arg.type !== "MemberExpression") return [wrapped];
      const matter = `${quoted} is passed without its object, so it has no \`this\` when it is called.`;
      return [
        {
          edits: [put(arg, "() => ", arg, "()")],
          matter,
          premise: [arg, "function"],
          // Its object is not the matter if the same call without one does as well.
          controls: [[put(arg, "() => (0, ", arg, ")()")]],
          group: "bare method",
          isExact: true,
        },
        wrapped,
      ];
    });
}

/** Which method is called is not the matter if the code does as well without the call. */
function withoutCall({ node, name, receiver }: MethodCall): Edit[][] {
  if (name.name === "insert") return [[put(node, receiver, ".unwrapOr(undefined)")]];
  return /^(?:then|catch|finally|filter|takeIf)$/.test(name.name) ? [[put(node, receiver)]] : [];
}

function storesOf(call: MethodCall): Proposal[] {
  const { name, receiver } = call;
  const [value] = call.args;
  if (name.name !== "insert" || !value) return [];
  const matter =
    "`insert` is reached although there is a value already, and replaces it with a new one.";
  const edits = [put(name, "getOrInsertWith"), put(value, ...arrowTo(value))];
  return [
    { edits, matter, premise: [receiver, "some"], isExact: true, controls: withoutCall(call) },
  ];
}

function renamingsOf(call: MethodCall): Proposal[] {
  const { name } = call;
  const used = name.name;
  const camelCase = used.replace(/_(\w)/g, (_, letter: string) => letter.toUpperCase());
  const spelling = [used, camelCase, "is Rust's spelling, and there is no such method here"];
  return [...LOOKALIKES, ...(camelCase === used ? [] : [spelling])]
    .filter(([from]) => from === used)
    .map(([, meant = "", matter]) => ({
      edits: [put(name, meant)],
      matter: `\`${used}\` ${matter}.`,
      group: `${used} ${meant}`,
      controls: withoutCall(call),
      isExact: meant === camelCase || !INEXACT.test(used),
    }));
}

function callsIn({ nodes }: ParsedAnswer): MethodCall[] {
  return nodes
    .flatMap((node) => asMethodCall(node) ?? [])
    .sort((a, b) => a.name.start - b.name.start);
}

export function methodChanges(answer: ParsedAnswer): Proposal[] {
  const calls = callsIn(answer);
  return [
    ...calls.flatMap((call) => arrowsFor(call, answer)),
    ...calls.flatMap((call) => {
      const method = asMethod(call.name.name);
      return method ? siblingsOf(call, method, answer) : [];
    }),
  ];
}

export function lookalikeChanges(answer: ParsedAnswer): Proposal[] {
  return callsIn(answer).flatMap((call) => [...renamingsOf(call), ...storesOf(call)]);
}
