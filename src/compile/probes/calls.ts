import type { AnyNode, CallExpression, MemberExpression } from "acorn";
import { asMethod, isLazy, isOperator, traitsOf, type Method } from "../../protocol/methods.ts";
import type { Span } from "../../protocol/program.ts";
import { withoutParentheses } from "../javascript.ts";
import { planRewrite } from "../rewrite/index.ts";
import { carriedBy, madeEarlier } from "./carried.ts";
import { addSite, standIn, type ProbeContext } from "./context.ts";
import type { Follower } from "./follow.ts";
import { holdReceiver } from "./receiver.ts";
import { resultSlip } from "./slips.ts";
import { makesFactory, probeWork } from "./work.ts";

// The call itself stays a real call, so `this`, getters and optional chains behave as written:
//
//   slot.or(load())   →   f.hold_0(slot).or(...f.call(f.begin(0, …), [load()]))

/** The method's name, `undefined` if only the run can tell, or `false` if it is not ours. */
function methodOf({ computed, property }: MemberExpression): Method | undefined | false {
  if (computed && property.type !== "Literal") return undefined;
  const name =
    property.type === "Literal" ? property.value : property.type === "Identifier" && property.name;
  const method = asMethod(name);
  return method && !isOperator(method) ? method : false;
}

function spanOf(nodes: AnyNode[]): Span | undefined {
  const [first, last] = [nodes[0], nodes.at(-1)];
  return first && last && { start: first.start, end: last.end };
}

/** Probes a call that may be a defaulting method. Says whether it was one. */
export function probeCall(
  node: CallExpression,
  follower: Follower,
  context: ProbeContext,
): boolean {
  const { edits, frame, javascript, scopes, places } = context;
  const member = withoutParentheses(node.callee);
  if (member.type !== "MemberExpression" || member.object.type === "Super") return false;
  const method = methodOf(member);
  if (method === false || !javascript.positions.isWritten(member.property.start)) return false;

  // A Map's methods take the key first.
  const keyed = method && traitsOf(method).on.includes("map") && node.arguments.length > 1;
  const keys = node.arguments.slice(0, keyed ? 1 : 0);
  const [fallback, ...others] = node.arguments.slice(keys.length);
  const isFactory = !!method && isLazy(method);
  const kind = isFactory ? "factory" : "eager";
  // After a spread, only the run can tell which argument is the fallback.
  const isKnown = method && fallback && keys[0]?.type !== "SpreadElement";
  const site = addSite(context, {
    method,
    call: { start: member.property.start, end: node.end },
    receiver: member.object,
    fallback: fallback ?? member.property,
    earlier: isKnown ? madeEarlier(fallback, kind, scopes) : undefined,
    works: (fallback && probeWork(fallback, context, isFactory)) || undefined,
    makesFactory: (fallback && isFactory && makesFactory(fallback)) || undefined,
    slip: resultSlip(node, member, context),
  });

  const carried = isKnown ? carriedBy(fallback, kind, scopes) : undefined;
  const twin = follower.twinOf(carried);
  follower.noteStep(node, isKnown ? fallback : undefined);
  if (isKnown) {
    const early = twin === undefined ? undefined : carried;
    const plan = planRewrite({ call: node, member, fallback, isEager: !isFactory, early }, context);
    if (plan) places.rewrites[site] = plan;
  }

  holdReceiver(member, context, site);
  if (method === undefined)
    edits.wrap(member.property, `${standIn(context, "key", site, member.property)}(`, "))");

  const begin = `...${frame}.call(${frame}.begin(${site},[`;
  const begun = twin ? `],${twin},"${carried?.as}")` : "])";
  const all = spanOf(node.arguments);
  if (!fallback || !all) {
    edits.insert(node.end - 1, `${begin}${begun},[]),`);
    return true;
  }
  const [key] = keys;
  const rest = spanOf(others);
  if (key) edits.wrapOutside(key, "", begun);
  edits.wrapOutside(fallback, "[", "]");
  if (rest) edits.wrapOutside(rest, `${frame}.aside(),[`, "]");
  edits.wrapOutside(all, key ? begin : `${begin}${begun},`, ")");
  return true;
}
