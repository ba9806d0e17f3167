import { isOperator } from "../protocol/methods.ts";
import type { Span, Step } from "../report/types.ts";

const LONGEST = 56;

/** A span of the source on one short line. */
export function quote(source: string, { start, end }: Span): string {
  const text = source
    .slice(start, Math.min(end, start + LONGEST * 4))
    .replace(/\s+/g, " ")
    .replace(/\( /g, "(")
    .replace(/,? \)/g, ")");
  return text.length > LONGEST ? `${text.slice(0, LONGEST - 1).trimEnd()}…` : text;
}

/** A step's code in three pieces, the middle one being its method or operator. */
export function callParts(step: Step, source: string): [string, string, string] {
  const { site, method } = step;
  const fallback = quote(source, site.fallback);
  if (isOperator(method)) return [`${quote(source, site.receiver)} `, method, ` ${fallback}`];
  const more = step.key !== undefined ? `(…, ${fallback})` : `(${fallback}, …)`;
  const alone = step.key === undefined && !method.startsWith("mapOr");
  return [`${site.receiverName ?? "…"}.`, method, alone ? `(${fallback})` : more];
}
