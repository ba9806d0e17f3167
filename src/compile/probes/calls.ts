import type { AnyNode, CallExpression, MemberExpression } from "acorn";
import { asMethod, isLazy, isOperator, traitsOf, type Method } from "../../protocol/methods.ts";
import type { Span } from "../../protocol/program.ts";
import { withoutParentheses } from "../javascript.ts";
import { addSite, standIn, type ProbeContext } from "./context.ts";
import { carriedBy, type Follower } from "./follow.ts";
import { lazyRewrite } from "./rewrite.ts";
import { resultSlip } from "./slips.ts";
import { lastOptionalLink, makesFactory, probeWork, workIn } from "./work.ts";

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

function holdReceiver(member: MemberExpression, site: number, context: ProbeContext): void {
  const { edits, frame } = context;
  const { object, property } = member;
  const link = member.optional ? undefined : lastOptionalLink(object);
  if (!link) return edits.wrap(object, standIn(context, "hold", site, object), ")");

  // In `a?.b.or(x)`, wrapping `a?.b` ends the chain. It is restarted with a new `?.`, and a
  // probe on the old one tells a short circuit from a `b` that is really undefined.
  if (link.type === "MemberExpression")
    edits.wrap(link.object, standIn(context, "chainLink", site, link.object), ")");
  else edits.insert(link.arguments[0]?.start ?? link.end - 1, `...${frame}.chainCall(${site}),`);
  const hold = `${standIn(context, "holdChain", site, object)}${frame}.startChain(${site}),`;
  edits.wrap(object, hold, member.computed ? ")?." : ")");
  if (!member.computed) edits.replace({ start: object.end, end: property.start }, "?.");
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
  const site = addSite(context, {
    method,
    call: { start: member.property.start, end: node.end },
    receiver: member.object,
    fallback: fallback ?? member.property,
    works: (fallback && probeWork(fallback, context, isFactory)) || undefined,
    makesFactory: (fallback && isFactory && makesFactory(fallback)) || undefined,
    slip: resultSlip(node, member, context),
  });

  // After a spread, only the run can tell which argument is the fallback.
  const isKnown = method && fallback && keys[0]?.type !== "SpreadElement";
  const carried = isKnown
    ? carriedBy(fallback, isFactory ? "factory" : "eager", scopes)
    : undefined;
  const twin = follower.twinOf(carried);
  const declarator = carried && follower.declaratorOf(carried);
  if (isKnown && (declarator || (!isFactory && workIn(fallback, scopes).length > 0))) {
    const early = declarator && { declarator, carried };
    const rewrite = lazyRewrite(
      { call: node, member, fallback, isEager: !isFactory, early },
      context,
    );
    if (rewrite) places.rewrites[site] = rewrite;
  }

  holdReceiver(member, site, context);
  if (method === undefined)
    edits.wrap(member.property, `${standIn(context, "key", site, member.property)}(`, "))");

  const begin = `...${frame}.call(${frame}.begin(${site},${twin ?? "void 0"},"${twin ? carried?.as : ""}",[`;
  const all = spanOf(node.arguments);
  if (!fallback || !all) {
    edits.insert(node.end - 1, `${begin}]),[]),`);
    return true;
  }
  const [key] = keys;
  const rest = spanOf(others);
  if (key) edits.wrap(key, "", "])");
  edits.wrap(fallback, "[", "]");
  if (rest) edits.wrap(rest, `${frame}.aside(),[`, "]");
  edits.wrap(all, key ? begin : `${begin}]),`, ")");
  return true;
}
