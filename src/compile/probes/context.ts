import type { AnyNode } from "acorn";
import type { Holder, Places, Site, SlipSite, Span } from "../../protocol/program.ts";
import type { Edits } from "../edits.ts";
import { isFunction, withoutParentheses, type JavaScript } from "../javascript.ts";
import type { Scopes } from "../scopes.ts";
import type { Spelling } from "../spelling.ts";
import type { Regions } from "./regions.ts";

/** What the probes of one module share. */
export interface ProbeContext {
  javascript: JavaScript;
  edits: Edits;
  scopes: Scopes;
  spelling: Spelling;
  regions: Regions;
  places: Places;
  quotes: Record<string, string>;
  /** The methods whose receivers have a probe already. */
  held: Map<AnyNode, Holder>;
  /** The variable that holds the module's `ModuleScope`. */
  scope: string;
  /** The variable that holds the enclosing call's `Activation`. */
  frame: string;
}

/** `a`, `this.b` or `a.#c`; `undefined` for anything that is more than a path. */
export function pathOf(wrapped: AnyNode): string | undefined {
  const node = withoutParentheses(wrapped);
  if (node.type === "Identifier") return node.name === "undefined" ? undefined : node.name;
  if (node.type === "PrivateIdentifier") return `#${node.name}`;
  if (node.type === "ThisExpression") return "this";
  if (node.type === "ChainExpression") return pathOf(node.expression);
  if (node.type !== "MemberExpression") return undefined;
  const object = pathOf(node.object);
  const key = node.property.type === "Literal" ? node.property.raw : pathOf(node.property);
  if (object === undefined || key === undefined) return undefined;
  return node.computed ? `${object}[${key}]` : `${object}.${key}`;
}

/** Records a site in the source's own positions, and gives its number. */
export function addSite(
  { javascript: { positions }, places: { sites } }: ProbeContext,
  site: Omit<Site, "line" | "receiver" | "receiverName"> & { receiver: AnyNode & Span },
): number {
  sites.push({
    ...site,
    line: positions.line(site.call.start),
    call: positions.span(site.call),
    receiver: positions.span(site.receiver),
    receiverName: pathOf(site.receiver),
    fallback: positions.span(site.fallback),
    earlier: site.earlier && positions.span(site.earlier),
  });
  return sites.length - 1;
}

export function addSlip(
  { javascript: { positions }, places: { slips } }: ProbeContext,
  at: Span,
  slip: Omit<SlipSite, keyof Span | "line">,
): number {
  return slips.push({ ...slip, ...positions.span(at), line: positions.line(at.start) }) - 1;
}

/** How V8 names an expression in an error message. */
function describe(wrapped: AnyNode, code: string): string {
  const node = withoutParentheses(wrapped);
  if (node.type === "ChainExpression") return describe(node.expression, code);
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

/**
 * Opens a call of a probe that stands in for `node`. The site is part of its name, since that is
 * all of the call that an engine quotes in an error, and the runtime must put the code back.
 */
export function standIn(
  { frame, quotes, javascript }: ProbeContext,
  probe: "hold" | "holdChain" | "chainLink" | "key",
  site: Holder,
  node: AnyNode,
): string {
  quotes[`${probe}_${site}`] = describe(node, javascript.code);
  return `${frame}.${probe}_${site}(`;
}

/** Wraps a value that is being assigned to `target`. An anonymous function still takes its name. */
export function wrapAssigned(
  { edits }: ProbeContext,
  target: AnyNode,
  value: AnyNode,
  [before, after]: [string, string],
): void {
  const node = withoutParentheses(value);
  const isAnonymous = (isFunction(node) || node.type === "ClassExpression") && !node.id;
  if (isAnonymous && target.type === "Identifier") {
    // Under a computed key, V8 would overwrite a class's own static `name`. A plain `__proto__` names nothing.
    const name = JSON.stringify(target.name);
    edits.wrap(value, `{${target.name === "__proto__" ? `[${name}]` : name}:`, `}[${name}]`);
  }
  edits.wrap(value, before, after);
}
