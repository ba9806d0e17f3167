import type { Happening, Story } from "../protocol/story.ts";
import { EndlessLoop } from "../runtime-core/pulse.ts";
import { clip } from "../runtime/console/format.ts";
import { describeThrown } from "../runtime/explain.ts";
import { latestThrowOf, lineOf } from "../runtime/stack.ts";
import type { Attempt, Failed } from "./attempt.ts";
import { isError, type Difference } from "./difference.ts";
import type { Observed, SpyCall, Transcript } from "./run-case.ts";

/** Only what may cross to the page. */
function plain({ kind, text, inWords, gave, threw }: Happening): Happening {
  return { kind, text: clip(text), inWords, gave, threw };
}

/** `numberOf` gives the number that the story shows for a step. */
function happeningsIn(
  observed: Observed,
  at: number,
  numberOf: (step: number) => number,
  wrong?: { endings: number[]; calls: SpyCall[]; absent: Happening[] },
): Happening[] {
  const { calls, endings, finished, stray } = observed;
  const ended = [...new Set([...endings.keys(), ...(wrong?.endings ?? [])])].sort((a, b) => a - b);
  return [
    ...calls.map((call) => ({ ...plain(call), differs: wrong?.calls.includes(call) })),
    ...(wrong?.absent ?? []),
    ...ended.map((step) => ({
      ...plain(endings.get(step) ?? { kind: finished.has(step) ? "finishes" : "waits", text: "" }),
      of: step === at ? undefined : numberOf(step),
      differs: wrong?.endings.includes(step),
    })),
    ...(stray ? [{ ...plain(stray), kind: "uncaught" as const, differs: true }] : []),
  ];
}

/** Says that a spy was not called at all, where the other side's call of it is the difference. */
function absences(others: SpyCall[], { calls }: Observed): Happening[] {
  const uncalled = others.filter(({ name }) => !calls.some((call) => call.name === name));
  return [...new Set(uncalled.map(({ name }) => name))].map((text) => ({
    kind: "no-call",
    text,
    differs: true,
  }));
}

function errorIn({ endings, stray }: Observed, difference: Difference): Story["error"] {
  const ending = difference.endings.map((step) => endings.get(step)).find(isError) ?? stray;
  if (!ending) return undefined;
  const { error } = ending;
  if (error instanceof EndlessLoop) return { line: error.line || undefined };
  const [line, latest] = [lineOf(error), latestThrowOf(error)];
  return {
    text: describeThrown(error).replace(/^Uncaught /, ""),
    line,
    rethrownOn: latest === line ? undefined : latest,
  };
}

/** Making something, with nothing else to show for it, is told ahead of the numbered steps. */
function isGiven({ setsUp, calls }: Observed): boolean {
  return setsUp === true && calls.length === 0;
}

function openingOf(
  { givens, steps }: Transcript,
  end: number,
  firstNumber: number,
): Pick<Story, "givens" | "steps"> & { numberOf(step: number): number } {
  const told = steps.slice(0, end);
  const numbered = told.filter((step) => !step.skipped && !isGiven(step));
  const numberOf = (step: number): number =>
    firstNumber + numbered.indexOf(steps[step] as Observed);
  return {
    givens: [...givens, ...told.filter(isGiven).map(({ words }) => `${words}.`)],
    steps: numbered.map((step) => ({
      words: step.words,
      did: happeningsIn(step, steps.indexOf(step), numberOf),
    })),
    numberOf,
  };
}

/** `earlier` is a case that has to come first for this one to fail. */
export function storyOf({ trial, transcript, difference }: Failed, earlier?: Attempt): Story {
  const { at, endings, extra, missing } = difference;
  const before = earlier && openingOf(earlier.transcript, -1, 1);
  const { givens, steps, numberOf } = openingOf(transcript, at, (before?.steps.length ?? 0) + 1);
  const actual = transcript.steps[at] as Observed;
  const expected = trial.model.steps[at] as Observed;
  // An error cuts calls off, so it says nothing that they were not made.
  const isPlainLack = difference.aspect !== "error" && extra.length === 0;
  const allCalls = transcript.steps.flatMap(({ calls }) => calls);
  return {
    address: { rule: trial.rule, index: trial.index, picks: trial.picks },
    earlier: before && { givens: before.givens, steps: before.steps },
    givens,
    steps,
    wrong: {
      words: actual.words || expected.words,
      expected: happeningsIn(expected, at, numberOf, {
        endings,
        calls: missing,
        absent: missing.length > 0 ? [] : absences(extra, expected),
      }),
      actual: happeningsIn(actual, at, numberOf, {
        endings,
        calls: extra,
        absent: isPlainLack ? absences(missing, actual) : [],
      }),
    },
    error: errorIn(actual, difference),
    extraCall: extra[0] && {
      text: extra[0].text.replaceAll("`", ""),
      earlierAlike: allCalls
        .slice(0, allCalls.indexOf(extra[0]))
        .filter(({ text }) => text === extra[0]?.text).length,
    },
  };
}
