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

const AROUND = 60;

/** The line that a span begins on: its number, and its text before, within and after the span. */
export function lineAround(
  source: string,
  { start, end }: Span,
): { number: number; parts: [string, string, string] } {
  const above = source.slice(0, start).split("\n");
  const [rest = ""] = source.slice(start).split("\n", 1);
  const before = above.at(-1)?.trimStart() ?? "";
  const cut = (text: string): string => (text.length > AROUND ? `${text.slice(0, AROUND)}…` : text);
  return {
    number: above.length,
    parts: [
      before.length > AROUND ? `…${before.slice(-AROUND)}` : before,
      cut(rest.slice(0, end - start)),
      cut(rest.slice(end - start)),
    ],
  };
}
