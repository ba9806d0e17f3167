import type { Module } from "../protocol/program.ts";
import { allowLaps } from "../runtime-core/pulse.ts";
import { faultsReported, onFault } from "../runtime/faults.ts";
import { instantiate, type Exports } from "../runtime/modules.ts";
import { READER_FILE } from "../runtime/stack.ts";
import { firstDifference, type Difference } from "./difference.ts";
import type { Check } from "./index.ts";
import { runCase, runPendingWork, thrown, type SpyCall, type Transcript } from "./run-case.ts";
import { trialAt, type LoadedCheck, type Trial } from "./trials.ts";

const LAPS_TO_LOAD = 5_000_000;

/** One case, as an answer took it. */
export interface Attempt {
  trial: Trial;
  transcript: Transcript;
  difference?: Difference;
}

export type Failed = Attempt & { difference: Difference };

/** Gives the copy of an answer that a case is to use. */
export type Load = () => Exports | Promise<Exports>;

export const hasFailed = (attempt: Attempt): attempt is Failed => attempt.difference !== undefined;

export function neverEnds({ transcript, difference }: Attempt): boolean {
  const endings = transcript.steps[difference?.at ?? -1]?.endings.values() ?? [];
  return [...endings].some(({ kind }) => kind === "never-ends");
}

/** The same code with nothing remembered. A module that throws part way keeps what it had made. */
export async function loadAfresh(module: Module, file = READER_FILE): Promise<Exports> {
  allowLaps(LAPS_TO_LOAD);
  const { exports, finished } = instantiate(module, file, { exportsOnly: true });
  let isLoaded = false;
  const note = (): boolean => (isLoaded = true);
  finished.then(note, note);
  await undefined;
  if (!isLoaded) await runPendingWork(() => {});
  return exports;
}

export async function attempt(
  trial: Trial,
  check: Check,
  answer: Exports,
  onCall?: (call: SpyCall) => void,
): Promise<Attempt> {
  const transcript = await runCase(trial, check, answer, onCall);
  const standard = { ...check, judges: trial.judges };
  return { trial, transcript, difference: firstDifference(trial.model, transcript, standard) };
}

/** The errors that nothing caught while some work ran. The host reports them late, and slowly. */
export async function straysOf(work: () => Promise<unknown>): Promise<unknown[]> {
  await faultsReported();
  const strays: unknown[] = [];
  onFault((error) => strays.push(error));
  await work();
  await faultsReported();
  return strays;
}

function withStray(made: Attempt, error: unknown, check: Check): Attempt {
  const { steps } = made.transcript;
  Object.assign(steps.at(-1) ?? {}, { stray: thrown(error, check) });
  const at = steps.length - 1;
  return { ...made, difference: { at, aspect: "error", endings: [], extra: [], missing: [] } };
}

/** Like `attempt`, but waits to hear of a rejection that nobody handled. */
export async function attemptAndWait(trial: Trial, check: Check, load: Load): Promise<Attempt> {
  let made = {} as Attempt;
  const strays = await straysOf(async () => (made = await attempt(trial, check, await load())));
  return hasFailed(made) || strays.length === 0 ? made : withStray(made, strays[0], check);
}

/** Stops at a case that never ends, since each of those takes a while to give up on. */
export async function attemptEach(trials: Trial[], check: Check, load: Load): Promise<Attempt[]> {
  const attempts: Attempt[] = [];
  const strays = await straysOf(async () => {
    for (const trial of trials) {
      const made = await attempt(trial, check, await load());
      attempts.push(made);
      if (neverEnds(made)) break;
    }
  });
  if (strays.length === 0 || attempts.some(hasFailed)) return attempts;

  // Only now is it worth waiting for the host after each case, to learn which one it was.
  for (const [index, trial] of trials.entries()) {
    const made = await attemptAndWait(trial, check, load);
    if (hasFailed(made)) return attempts.with(index, made);
  }
  return attempts.with(0, withStray(attempts[0] as Attempt, strays[0], check));
}

/** Leaves out each operation of a failing case that it can. */
export async function shorten(failed: Failed, loaded: LoadedCheck, load: Load): Promise<Failed> {
  const { rule, index, picks } = failed.trial;
  for (let left = picks.length - 1; left >= 0; left--) {
    const trial = await trialAt({ rule, index, picks: picks.toSpliced(left, 1) }, loaded);
    const again = await attemptAndWait(trial, loaded.check, load);
    if (hasFailed(again)) return shorten(again, loaded, load);
  }
  return failed;
}
