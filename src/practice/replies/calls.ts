// The defaults that a run went through, in the terms that a reply needs.
import type { Method } from "../../protocol/methods.ts";
import type { Report, Span, Step } from "../../report/types.ts";

export interface Call {
  /** Its place among the run's steps. */
  index: number;
  line: number;
  method: Method;
  /** The variable that it was called on. A later link of a chain has none. */
  name: string | undefined;
  /** The value that it found there, if there was one. */
  held: string | undefined;
  /** The fallback as it is written, and its value if it was evaluated. */
  argument: string;
  fallback: string | undefined;
  result: string | undefined;
  threw: boolean;
  /** Whether the fallback was needed, and had no value either. */
  fellThrough: boolean;
  /** For a line that ran more than once, which time this was, counting from 1. */
  turn: number | undefined;
}

export function lineAt(source: string, offset: number): number {
  return source.slice(0, offset).split("\n").length;
}

/** The calls that are written within `span`, in the order that they began. */
export function callsIn(span: Span, source: string, { steps }: Report): Call[] {
  function turnOf(step: Step): number | undefined {
    const sameSite = steps.filter(({ site }) => site.fallback.start === step.site.fallback.start);
    return sameSite.length > 1 ? sameSite.indexOf(step) + 1 : undefined;
  }

  return steps.flatMap((step, index): Call[] => {
    const { start, end } = step.site.fallback;
    if (start < span.start || end > span.end) return [];
    return [
      {
        index,
        line: lineAt(source, start),
        method: step.method,
        name: step.site.receiverName,
        held: step.before.full ? step.before.text : undefined,
        argument: source.slice(start, end),
        fallback: step.fallback,
        result: step.result,
        threw: step.fate === "threw",
        fellThrough: step.empty === true,
        turn: turnOf(step),
      },
    ];
  });
}
