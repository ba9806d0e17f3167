import type { Module } from "../protocol/program.ts";
import { instantiate, type Exports } from "../runtime/modules.ts";
import { READER_FILE } from "../runtime/stack.ts";
import { trialOf, type Trial } from "./cases.ts";
import { firstDifference, type Difference } from "./difference.ts";
import type { Check } from "./index.ts";
import { runCase, type RunOptions, type Transcript } from "./script.ts";

/** One case, as the answer took it. */
export interface Attempt {
  trial: Trial;
  transcript: Transcript;
  difference?: Difference;
}

export type Failed = Attempt & { difference: Difference };

export const hasFailed = (attempt: Attempt): attempt is Failed => attempt.difference !== undefined;

/** The same code with nothing remembered. A module that throws part way keeps what it had made. */
export function loadAfresh(module: Module, file = READER_FILE): Exports {
  const { exports, finished } = instantiate(module, file, { exportsOnly: true });
  finished.catch(() => {});
  return exports;
}

export async function attempt(
  trial: Trial,
  check: Check,
  answer: Exports,
  options?: RunOptions,
): Promise<Attempt> {
  const transcript = await runCase(trial.lines, check, answer, options);
  return { trial, transcript, difference: firstDifference(trial.model, transcript, check) };
}

export const neverEnds = ({ difference }: Attempt): boolean => difference?.actual === "never ends";

/** Stops at a case that never ends, since each of those takes a while to give up on. */
export async function attemptEach(
  trials: Trial[],
  check: Check,
  load: () => Exports,
): Promise<Attempt[]> {
  const attempts: Attempt[] = [];
  for (const trial of trials) {
    const made = await attempt(trial, check, load());
    attempts.push(made);
    if (neverEnds(made)) break;
  }
  return attempts;
}

/** Cuts a failing case off after the line where it fails, and leaves out each operation that it can. */
export async function shorten(
  failed: Failed,
  check: Check,
  model: Exports,
  load: () => Exports,
): Promise<Failed> {
  const { lines, firstOperation = lines.length } = failed.trial;
  const cut = lines.slice(0, failed.difference.at + 1);
  const fewer = cut.flatMap((_, index) =>
    index < firstOperation ? [] : [cut.toSpliced(index, 1)],
  );
  for (const shorter of cut.length < lines.length ? [cut, ...fewer] : fewer) {
    const again = await attempt(
      await trialOf(shorter, check, model, firstOperation),
      check,
      load(),
    );
    if (hasFailed(again)) return shorten(again, check, model, load);
  }
  return failed;
}
