// Tries small changes to an answer, to find one that mends its failing case. src/repair/ makes them.
import type { Module, Replacement } from "../protocol/program.ts";
import { REACHED, type Change, type Search } from "../protocol/search.ts";
import type { Mended } from "../protocol/story.ts";
import { emit, renewLimits } from "../runtime-core/channel.ts";
import { define } from "../runtime-core/patch.ts";
import { onFault } from "../runtime/faults.ts";
import {
  attempt,
  attemptAndWait,
  attemptEach,
  hasFailed,
  loadAfresh,
  neverEnds,
  straysOf,
} from "./attempt.ts";
import type { Attempt, Load } from "./attempt.ts";
import { firstDifference, type Difference } from "./difference.ts";
import { runCase } from "./run-case.ts";
import { trialAt, trialsOfRule, type LoadedCheck, type Trial } from "./trials.ts";
import { witness, type Replay, type Witnessed } from "./witness.ts";

const WORTH: Record<Mended, number> = { rule: 1, all: 2 };

type Proof = Witnessed & { mended: Mended };

function spliced(base: Module, splices: Replacement[]): string {
  return splices.reduceRight(
    (code, { start, end, text }) => code.slice(0, start) + text + code.slice(end),
    base.code,
  );
}

function loaderOf(base: Module, splices: Replacement[]): Load {
  const changed = { ...base, code: spliced(base, splices) };
  // A change may not even be valid JavaScript, and then it exports nothing.
  return () => loadAfresh(changed, "changed").catch(() => ({}));
}

/** The less of a change's words that the failing case can show, the more the change has to mend. */
function leastOf({ isExact, watched, shownBy }: Change, difference?: Difference): Mended {
  return isExact || watched || (shownBy && shownBy === difference?.aspect) ? "rule" : "all";
}

/** Whether a kept wrong answer does just what this one does, in every case. */
async function behavesLike(
  module: Module,
  attempts: Attempt[],
  { check }: LoadedCheck,
): Promise<boolean> {
  for (const { trial, transcript } of attempts) {
    const own = await runCase(trial, check, await loadAfresh(module, "known"));
    if (firstDifference(own, transcript, { async: check.async })) return false;
  }
  return true;
}

export async function tryChanges(search: Search, loaded: LoadedCheck): Promise<void> {
  const { base, changes, mistakes, milliseconds } = search;
  const { check } = loaded;
  const deadline = performance.now() + milliseconds;
  renewLimits({ quiet: true });
  onFault(() => {});
  const reached = new Set<number>();
  define(globalThis, REACHED, (statement: number) => void reached.add(statement));

  const failing = await trialAt(search.failing, loaded);
  const unchanged = loaderOf(base, []);
  // Waiting for the host is slow, so it is done only if nothing else shows the failure.
  const { difference } = await attempt(failing, check, await unchanged());
  if (!difference && !hasFailed(await attemptAndWait(failing, check, unchanged))) return;

  const replay: Replay = async (splices) => {
    const lastStep = difference?.at;
    const made = await attempt({ ...failing, lastStep }, check, await loaderOf(base, splices)());
    return lastStep !== undefined && (made.difference?.at ?? Infinity) > lastStep;
  };

  async function mendsCase(splices: Replacement[]): Promise<boolean> {
    const load = loaderOf(base, splices);
    const made = difference
      ? await attempt(failing, check, await load())
      : await attemptAndWait(failing, check, load);
    return !hasFailed(made);
  }

  const attempts: Attempt[] = [];
  const trials: Trial[] = [];
  for (const rule of Object.keys(check.rules).keys()) {
    const own = await trialsOfRule(rule, loaded);
    trials.push(...own);
    attempts.push(...(await attemptEach(own, check, unchanged)));
  }
  const passing = new Set(attempts.filter((it) => !hasFailed(it)).map(({ trial }) => trial));
  const reachedUnchanged = [...reached];

  /** Just after a change has taken every case: whether it works by cutting off code that used to run. */
  function disablesCode({ splices }: Change): boolean {
    const code = spliced(base, splices);
    return reachedUnchanged.some((it) => !reached.has(it) && code.includes(`${REACHED}(${it})`));
  }

  /** How much a change mends, if that is at least the broken rule and more than `toBeat`, and it breaks nothing. */
  async function mendedBy(splices: Replacement[], toBeat: number): Promise<Mended | undefined> {
    const load = loaderOf(base, splices);
    let mended: Mended | undefined = "all";
    const strays = await straysOf(async () => {
      for (const [index, trial] of trials.entries()) {
        const made = await attempt(trial, check, await load());
        if (!hasFailed(made)) continue;
        mended = "rule";
        const isExcused = trial.rule !== failing.rule && !passing.has(trial) && !neverEnds(made);
        if (isExcused && WORTH[mended] > toBeat) continue;
        mended = undefined;
        // The case that refuses one change is likely to refuse the next.
        trials.unshift(...trials.splice(index, 1));
        return;
      }
    });
    return strays.length > 0 ? undefined : mended;
  }

  /** A change can mend a case by luck, and its words would then be untrue. Each test here rules out one way. */
  async function proofOf(change: Change, toBeat: number): Promise<Proof | undefined> {
    const { splices, others, controls } = change;
    if (!(await mendsCase(splices)) || (others && (await mendsCase(others)))) return undefined;
    const witnessed = await witness(change, base, replay);
    if (!witnessed) return undefined;
    reached.clear();
    const mended = await mendedBy(
      splices,
      Math.max(toBeat, WORTH[leastOf(change, difference)] - 1),
    );
    if (!mended || disablesCode(change)) return undefined;
    for (const control of controls)
      if ((await mendsCase(control)) && (await mendedBy(control, WORTH[mended] - 1)))
        return undefined;
    return { ...witnessed, mended };
  }

  let best: (Proof & { change: number }) | undefined;
  for (const [index, change] of changes.entries()) {
    // A slip explains more than a guess does, however much the guess might mend.
    const hasLeftSlips = !change.isSlip && changes[best?.change ?? -1]?.isSlip;
    if (best?.mended === "all" || hasLeftSlips || performance.now() > deadline) break;
    const proof = await proofOf(change, best ? WORTH[best.mended] : 0);
    if (proof) best = { ...proof, change: index };
  }
  if (best) emit({ type: "mended", ...best });

  // A transcript does not hold unhandled rejections, so it cannot show that a kept answer has them too.
  if (!difference) return;
  if (changes[best?.change ?? -1]?.isSlip || attempts.some(neverEnds)) return;
  // Failures first, since they tell two wrong answers apart soonest.
  attempts.sort((a, b) => Number(hasFailed(b)) - Number(hasFailed(a)));
  for (const [mistake, module] of mistakes.entries())
    if (await behavesLike(module, attempts, loaded)) return emit({ type: "known", mistake });
}
