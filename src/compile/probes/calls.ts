import type { AnyNode, CallExpression, MemberExpression } from "acorn";
import { isLazy, METHODS } from "../../protocol/methods.ts";
import { withoutParentheses } from "../javascript.ts";
import type { Span } from "../../protocol/program.ts";
import { addSite, type ProbeContext } from "./context.ts";
import { probeCost } from "./cost.ts";

// The call itself stays a real call, so `this`, getters and optional chains behave as written:
//
//   slot.or(load())   →   f.hold(0, slot).or(...f.call(f.begin(0, []), [load()]))

/** The method's name, `undefined` if only the run can tell, or `false` if it is not ours. */
function methodOf({ computed, property }: MemberExpression): string | undefined | false {
  if (computed && property.type !== "Literal") return undefined;
  const name =
    property.type === "Literal" ? property.value : property.type === "Identifier" && property.name;
  return METHODS.find((method) => method === name) ?? false;
}

/** How V8 names an expression in an error message. */
function describe(wrapped: AnyNode, code: string): string {
  const node = withoutParentheses(wrapped);
  if (node.type === "CallExpression")
    return `${describe(node.callee, code)}${node.optional ? "?." : ""}(...)`;
  if (node.type === "MemberExpression") {
    const object = describe(node.object, code);
    const key = describe(node.property, code);
    if (node.computed) return `${object}${node.optional ? "?." : ""}[${key}]`;
    return `${object}${node.optional ? "?." : "."}${key}`;
  }
  const plain = ["Identifier", "PrivateIdentifier", "Literal", "ThisExpression"].includes(
    node.type,
  );
  return plain ? code.slice(node.start, node.end) : "(intermediate value)";
}

function lastOptionalLink(node: AnyNode): MemberExpression | CallExpression | undefined {
  if (node.type !== "MemberExpression" && node.type !== "CallExpression") return undefined;
  return node.optional
    ? node
    : lastOptionalLink(node.type === "CallExpression" ? node.callee : node.object);
}

function spanOf(nodes: AnyNode[]): Span | undefined {
  const [first, last] = [nodes[0], nodes.at(-1)];
  return first && last && { start: first.start, end: last.end };
}

function holdReceiver(
  member: MemberExpression,
  site: number,
  { edits, frame }: ProbeContext,
): void {
  const { object, property } = member;
  const link = member.optional ? undefined : lastOptionalLink(object);
  if (!link) return edits.wrap(object, `${frame}.hold(${site},`, ")");

  // In `a?.b.or(x)`, wrapping `a?.b` ends the chain. It is restarted with a new `?.`, and a
  // gate on the old one tells a short circuit from a `b` that is really undefined.
  if (link.type === "MemberExpression") edits.wrap(link.object, `${frame}.gate(${site},`, ")");
  else edits.insert(link.arguments[0]?.start ?? link.end - 1, `...${frame}.pass(${site}),`);
  edits.wrap(object, `${frame}.holdChain(${frame}.shut(${site}),`, member.computed ? ")?." : ")");
  if (!member.computed) edits.replace({ start: object.end, end: property.start }, "?.");
}

/** Probes a call that may be a defaulting method. Says whether it was one. */
export function probeCall(node: CallExpression, free: Set<string>, context: ProbeContext): boolean {
  const { edits, frame, javascript } = context;
  const member = withoutParentheses(node.callee);
  if (member.type !== "MemberExpression" || member.object.type === "Super") return false;
  const method = methodOf(member);
  if (method === false || !javascript.positions.isWritten(member.property.start)) return false;

  // A Map's methods take the key first.
  const keyed = method?.startsWith("getOrInsert") && node.arguments.length > 1;
  const keys = node.arguments.slice(0, keyed ? 1 : 0);
  const [fallback, ...others] = node.arguments.slice(keys.length);
  const site = addSite(context, {
    method,
    call: { start: member.property.start, end: node.end },
    receiver: member.object,
    fallback: fallback ?? member.property,
    costly: !!fallback && !(method && isLazy(method)) && probeCost(fallback, free, context),
    callee: describe(member, javascript.code),
  });

  holdReceiver(member, site, context);
  if (method === undefined) edits.wrap(member.property, `${frame}.key(${site},(`, "))");

  const begin = `...${frame}.call(${frame}.begin(${site},[`;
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
