import type { Aspect, Check } from "./index.ts";
import {
  observing,
  type Ending,
  type Observed,
  type SpyCall,
  type Transcript,
} from "./run-case.ts";

/** The first place where an answer does not do what the solution does. */
export interface Difference {
  /** The step during which it showed. */
  at: number;
  /** An error that the solution does not have counts under any rule. */
  aspect: Aspect | "error";
  /** The steps whose endings differ: this one, or earlier ones whose promises were pending. */
  endings: number[];
  extra: SpyCall[];
  missing: SpyCall[];
}

/** Which differences count. */
export interface Standard extends Pick<Check, "async" | "optional"> {
  judges?: Aspect[];
}

export const isError = (ending: Ending | undefined): boolean =>
  ending !== undefined && "error" in ending;

/** The calls of one list that the other has fewer of. */
function surplus(calls: SpyCall[], others: SpyCall[]): SpyCall[] {
  const left = others.map(({ text }) => text);
  return calls.filter(({ text }) => !left.includes(text) || !left.splice(left.indexOf(text), 1));
}

function differenceAt(
  at: number,
  model: Observed,
  answer: Observed,
  { async, optional, judges }: Standard,
): Difference | undefined {
  const isJudged = (aspect: Aspect): boolean => judges?.includes(aspect) ?? true;
  function aspectOf(step: number): Difference["aspect"] | undefined {
    const [expected, actual] = [model.endings.get(step), answer.endings.get(step)];
    if (expected?.kind === actual?.kind && expected?.text === actual?.text) return undefined;
    if (isError(actual)) return "error";
    const aspect = expected?.aspect ?? actual?.aspect ?? "result";
    return isJudged(aspect) ? aspect : undefined;
  }
  const endings = [...new Set([...answer.endings.keys(), ...model.endings.keys()])].filter(
    aspectOf,
  );

  const lacking = surplus(model.calls, answer.calls);
  const missing = lacking.filter(({ name }) => !optional?.includes(name));
  const extra = surplus(answer.calls, model.calls);
  const made = model.calls.filter((call) => !lacking.includes(call));
  // The order in which overlapping callers act is left open.
  const reordered = !async && answer.calls.some(({ text }, index) => text !== made[index]?.text);
  const callsDiffer = isJudged("calls") && (extra.length + missing.length > 0 || reordered);

  const aspects = [
    answer.stray && !model.stray ? "error" : undefined,
    ...endings.map(aspectOf),
    callsDiffer ? "calls" : undefined,
  ] as const;
  const aspect = aspects.includes("error") ? "error" : aspects.find(Boolean);
  if (!aspect) return undefined;
  return {
    at,
    aspect,
    endings,
    extra: callsDiffer ? extra : [],
    missing: callsDiffer ? missing : [],
  };
}

export function firstDifference(
  model: Transcript,
  answer: Transcript,
  standard: Standard,
): Difference | undefined {
  for (const [at, observed] of answer.steps.entries()) {
    const expected = model.steps[at] ?? observing("");
    // After a difference that this rule does not judge, the two may be in different stories.
    if (observed.skipped !== expected.skipped && standard.judges) return undefined;
    const difference = differenceAt(at, expected, observed, standard);
    if (difference) return difference;
  }
  return undefined;
}
