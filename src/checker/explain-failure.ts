import type { CaseMistake } from "../protocol/events.ts";
import type { CompiledCheck, Module } from "../protocol/program.ts";
import { emit, overhear, renewLimits } from "../runtime-core/channel.ts";
import type { Exports } from "../runtime/modules.ts";
import { EndlessLoop } from "../runtime-core/pulse.ts";
import { lineOf } from "../runtime/stack.ts";
import { reportWaste } from "../tracer/followed-value.ts";
import { reassigned, renewSlips } from "../tracer/slips.ts";
import {
  attempt,
  attemptEach,
  hasFailed,
  neverEnds,
  loadAfresh,
  shorten,
  type Attempt,
  type Failed,
} from "./attempt.ts";
import { CAUSES, errorAdvice, wrongShape, type Evidence, type Explanation } from "./diagnoses.ts";
import { describeDifference, firstDifference, type Difference } from "./difference.ts";
import { History } from "./history.ts";
import type { Check, Note } from "./index.ts";
import { reproductionOf } from "./reproduction.ts";
import { codeOf, runCase } from "./script.ts";

export interface Exercise {
  check: Check;
  model: Exports;
  compiled: CompiledCheck;
}

/** How many earlier cases are tried ahead of one that fails only after another. */
const MOST_FORERUNNERS = 40;

const REMEMBERS: Explanation = {
  id: "remembers",
  text: "Each of these two blocks is right by itself, and the second goes wrong only after the first. So something is remembered between them, outside the function. Make it anew for each use.",
};

const NOBODY_WAITING: Explanation = {
  id: "nobody-waiting",
  text: "The error came from a timer, or from a promise that nobody awaits or catches. `then` and `finally` each give a new promise, which rejects when the first one does.",
};

/** What a note's `only` is matched against. */
function storyOf({ trial, difference: { at, subject } }: Failed): string {
  const ending = trial.model[at]?.endings.get(subject)?.text ?? "";
  return `${trial.lines
    .slice(0, at + 1)
    .map(codeOf)
    .join("\n")} → ${ending}`;
}

function fits(note: Note, failed: Failed, attempts: Attempt[]): boolean {
  const { trial, difference } = failed;
  const { only, after, line, extra, missing, actual, expected } = note;
  const failures = attempts.filter(hasFailed);
  // A call that an error cut off was not left out, so only a note about the error itself can fit.
  const crashed =
    difference.ending?.error instanceof TypeError ||
    difference.ending?.error instanceof ReferenceError;
  return (
    (!crashed || !!(only ?? actual ?? extra)) &&
    (!after || after.test(trial.lines.slice(0, difference.at).map(codeOf).join("\n"))) &&
    (!only ||
      (failures.length < attempts.length &&
        [failed, ...failures].every((it) => only.test(storyOf(it))))) &&
    (!line ||
      [difference.subject, difference.at].some((index) => line.test(codeOf(trial.lines[index])))) &&
    (!extra || extra.test(difference.extra?.text ?? "")) &&
    (!missing || missing.test(difference.missing?.text ?? "")) &&
    (!actual || actual.test(difference.actual ?? "")) &&
    (!expected || expected.test(difference.expected ?? ""))
  );
}

/** The first note that fits, of those that have a certain field. */
function noteFor(
  failed: Failed,
  attempts: Attempt[],
  { notes = {} }: Check,
  field: keyof Note,
): Explanation | undefined {
  const found = Object.entries(notes).find(
    ([, note]) => note[field] && fits(note, failed, attempts),
  );
  return found && { id: found[0], text: found[1].say };
}

/** The kept wrong answer that does just what this one does, in every case. */
async function knownMistake(
  attempts: Attempt[],
  { check, compiled }: Exercise,
): Promise<Explanation | undefined> {
  const exactly = { ...check, optional: [] };
  // Failures first, since they tell two wrong answers apart soonest.
  const inOrder = attempts.toSorted((a, b) => Number(hasFailed(b)) - Number(hasFailed(a)));
  async function behavesLike(module: Module): Promise<boolean> {
    for (const { trial, transcript } of inOrder) {
      if (
        firstDifference(
          await runCase(trial.lines, check, loadAfresh(module, "known")),
          transcript,
          exactly,
        )
      )
        return false;
    }
    return true;
  }
  for (const { id, explanation, module } of compiled.mistakes) {
    if (await behavesLike(module)) return { id, text: explanation };
  }
  return undefined;
}

async function explanationOf(
  failed: Failed,
  attempts: Attempt[],
  evidence: Evidence,
  exercise: Exercise,
): Promise<Explanation | undefined> {
  const note = (field: keyof Note) => () => noteFor(failed, attempts, exercise.check, field);
  // After a case that never ends the rest go untried, so nothing can be said of them all.
  if (attempts.some(neverEnds))
    return noteFor(failed, [], exercise.check, neverEnds(failed) ? "actual" : "say");
  const known = (): Promise<Explanation | undefined> => knownMistake(attempts, exercise);
  for (const find of [...CAUSES, known, errorAdvice, wrongShape, note("only"), note("say")]) {
    const explanation = await find(evidence);
    if (explanation) return explanation;
  }
  return undefined;
}

/** Runs the case once more with its trace kept and sent, which is the one that the reader sees. */
async function replay(
  failed: Failed,
  check: Check,
  main: Module,
  answer: Exports,
): Promise<{ again: Attempt; history: History }> {
  const history = new History(main);
  reportWaste(main.works, { cutShort: true });
  renewSlips();
  renewLimits({ quiet: false });
  emit({ type: "replay" });
  overhear((event) => history.hear(event));
  const again = await attempt(failed.trial, check, answer, {
    aloud: true,
    onLine: (index) => (history.during = index),
  });
  reportWaste(main.works, {
    cutShort: hasFailed(again) && again.difference.ending?.threw === true,
  });
  overhear(undefined);
  renewLimits({ quiet: true });
  return { again, history };
}

function mistakeOf(
  parts: Attempt[],
  difference: Difference,
  explanation: Explanation | undefined,
  { check, compiled }: Exercise,
): CaseMistake {
  const { error } = difference.stray ?? difference.ending ?? {};
  const blocks = parts.map(({ trial, transcript }) => ({
    lines: trial.lines,
    transcripts: [trial.model, transcript],
  }));
  return {
    ...describeDifference(difference, blocks.at(-1)?.lines ?? []),
    explanation: explanation?.text,
    explanationId: explanation?.id,
    line: error instanceof EndlessLoop ? error.line || undefined : lineOf(error),
    reproduction: reproductionOf(blocks, check, compiled.imported),
  };
}

/** For a case that passes by itself: finds one that makes it fail by coming first. */
async function explainOrder(
  failed: Failed,
  all: Attempt[],
  exercise: Exercise,
  main: Module,
): Promise<CaseMistake> {
  const { check } = exercise;
  const before = all.slice(0, all.indexOf(failed)).slice(-MOST_FORERUNNERS);
  for (const { trial } of [...all.slice(0, MOST_FORERUNNERS), failed, ...before]) {
    const answer = loadAfresh(main);
    const first = await attempt(trial, check, answer);
    const second = await attempt(failed.trial, check, answer);
    if (!hasFailed(second)) continue;
    const afterFirst = loadAfresh(main);
    await attempt(trial, check, afterFirst);
    await replay(second, check, main, afterFirst);
    const cut = {
      ...second,
      trial: { ...second.trial, lines: second.trial.lines.slice(0, second.difference.at + 1) },
    };
    return mistakeOf([first, cut], second.difference, REMEMBERS, exercise);
  }
  await replay(failed, check, main, loadAfresh(main));
  return mistakeOf([failed], failed.difference, undefined, exercise);
}

/**
 * Finds the shortest failing case of the first requirement that has one, and what explains it.
 * `byRequirement` is how one copy of the answer took all the cases in turn.
 */
export async function explainFailure(
  byRequirement: Attempt[][],
  exercise: Exercise,
  main: Module,
): Promise<CaseMistake> {
  const { check, model } = exercise;
  const load = (): Exports => loadAfresh(main);
  const inTurn = byRequirement.flat();
  const first = inTurn.find(hasFailed) as Failed;
  if (first.difference.stray) {
    await replay(first, check, main, load());
    return mistakeOf([first], first.difference, NOBODY_WAITING, exercise);
  }

  // Each by itself, so that what one case leaves behind is not blamed on the next.
  const alone: Attempt[][] = [];
  for (const attempts of byRequirement)
    alone.push(
      await attemptEach(
        attempts.map(({ trial }) => trial),
        check,
        load,
      ),
    );
  const failures = alone
    .map((attempts) => attempts.filter(hasFailed))
    .find(({ length }) => length > 0);
  if (!failures) return explainOrder(first, inTurn, exercise, main);

  const soonest = failures.reduce((best, it) =>
    it.difference.at < best.difference.at ? it : best,
  );
  const shortest = await shorten(soonest, check, model, load);
  const { again, history } = await replay(shortest, check, main, load());
  const failed = hasFailed(again) ? again : shortest;
  const { trial, difference } = failed;
  const evidence: Evidence = {
    difference,
    lines: trial.lines.map((line, index) => ({
      code: codeOf(line),
      calls: failed.transcript[index]?.calls ?? [],
    })),
    history,
    places: main,
    reassigned,
    hasOther: trial.lines.some((line) => codeOf(line).startsWith("const other =")),
    passesApart: async () => !hasFailed(await attempt(trial, check, load(), { second: load() })),
    async dependsOnSlip(site) {
      renewSlips(site);
      const mended = await attempt(trial, check, load());
      renewSlips();
      const told = (it: Attempt): string =>
        JSON.stringify(it.difference && describeDifference(it.difference, trial.lines));
      return told(mended) !== told(failed) && (mended.difference?.at ?? Infinity) >= difference.at;
    },
  };
  return mistakeOf(
    [failed],
    difference,
    await explanationOf(failed, alone.flat(), evidence, exercise),
    exercise,
  );
}
