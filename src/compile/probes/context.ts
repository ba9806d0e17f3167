import type { AnyNode } from "acorn";
import type { Edits } from "../edits.ts";
import { withoutParentheses, type JavaScript } from "../javascript.ts";
import type { Site, Span } from "../../protocol/program.ts";

/** What the probes of one module share. */
export interface ProbeContext {
  javascript: JavaScript;
  edits: Edits;
  sites: Site[];
  /** The variable that holds the module's `ModuleScope`. */
  scope: string;
  /** The variable that holds the enclosing call's `Activation`. */
  frame: string;
}

/** `a`, `this.b` or `a.#c`; `undefined` for anything that is more than a path. */
function pathOf(wrapped: AnyNode): string | undefined {
  const node = withoutParentheses(wrapped);
  if (node.type === "Identifier") return node.name;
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
  { javascript: { positions }, sites }: ProbeContext,
  site: Omit<Site, "line" | "receiver" | "receiverName"> & { receiver: AnyNode & Span },
): number {
  sites.push({
    ...site,
    line: positions.line(site.call.start),
    call: positions.span(site.call),
    receiver: positions.span(site.receiver),
    receiverName: pathOf(site.receiver),
    fallback: positions.span(site.fallback),
  });
  return sites.length - 1;
}
