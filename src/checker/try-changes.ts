// Tries small changes to an answer, to find one that mends its failing case. src/repair/ makes them.
import type { Module, Replacement, Span } from "../protocol/program.ts";
import { REACHED, type Change, type Premise, type Search } from "../protocol/search.ts";
import { PROBE_PREFIX } from "../protocol/specifiers.ts";
import type { Mended } from "../protocol/story.ts";
import { emit, renewLimits } from "../runtime-core/channel.ts";
import { define } from "../runtime-core/patch.ts";
import { onFault } from "../runtime/faults.ts";
import { isOption } from "../tracer/preview.ts";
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
import { firstDifference } from "./difference.ts";
import type { Check } from "./index.ts";
import { runCase } from "./run-case.ts";
import { trialAt, trialsOfRule, type LoadedCheck, type Trial } from "./trials.ts";
import { textOf } from "./values.ts";

const WORTH: Record<Mended, number> = { case: 1, rule: 2, all: 3 };
const WATCHER = `${PROBE_PREFIX}saw`;
const PREMISES: Record<Premise, (value: unknown) => boolean> = {
  option: isOption,
  some: (value) => isOption(value) && value.isSome(),
  "not-option": (value) => !isOption(value),
  function: (value) => typeof value === "function",
  "not-function": (value) => typeof value !== "function",
  promise: (value) => value instanceof Promise,
  falsy: (value) => !value,
  nullish: (value) => value === null || value === undefined,
  number: (value) => typeof value === "number",
};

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

/** What `see` makes of each value that one expression has in the failing case. It is the last of `splices`. */
async function valuesOf<Seen>(
  splices: Replacement[],
  base: Module,
  failing: Trial,
  check: Check,
  see: (value: unknown) => Seen,
): Promise<Seen[]> {
  const values: Seen[] = [];
  define(globalThis, WATCHER, (value: unknown) => (values.push(see(value)), value));
  const last = splices.at(-1) as Replacement;
  const watching = splices.with(-1, { ...last, text: `${WATCHER}(${last.text})` });
  await attempt(failing, check, await loaderOf(base, watching)());
  return values;
}

function unchangedAt({ start, end }: Span, { code }: Module): Replacement[] {
  return [{ start, end, text: code.slice(start, end) }];
}

/** The values of an expression and of what replaces it, if the failing case evaluates it once. */
async function contrastOf(
  { splices, watched }: Change,
  base: Module,
  failing: Trial,
  check: Check,
): Promise<{ was: string; needed: string } | undefined> {
  const textsOf = (changed: Replacement[]): Promise<string[]> =>
    valuesOf(changed, base, failing, check, (value) =>
      textOf(watched === "test" ? Boolean(value) : value),
    );
  const before = await textsOf(unchangedAt(splices.at(-1) as Span, base));
  const after = await textsOf(splices);
  const [[was, ...later], [needed]] = [before, after];
  return was && needed && was !== needed && later.length === 0 ? { was, needed } : undefined;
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
  const failsPlainly = hasFailed(await attempt(failing, check, await unchanged()));
  if (!failsPlainly && !hasFailed(await attemptAndWait(failing, check, unchanged))) return;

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

  /** How much a change mends, if it breaks nothing and is worth more than `toBeat`. */
  async function mendedBy(
    { splices, premise }: Pick<Change, "splices" | "premise">,
    toBeat: number,
  ): Promise<Mended | undefined> {
    const load = loaderOf(base, splices);
    const first = failsPlainly
      ? await attempt(failing, check, await load())
      : await attemptAndWait(failing, check, load);
    if (hasFailed(first)) return undefined;
    // A change can mend a case by luck, and its words would then be untrue.
    const seen =
      premise &&
      (await valuesOf(unchangedAt(premise, base), base, failing, check, PREMISES[premise.is]));
    if (seen && !seen.includes(true)) return undefined;
    let mended: Mended | undefined = "all";
    const strays = await straysOf(async () => {
      for (const [index, trial] of trials.entries()) {
        const made = await attempt(trial, check, await load());
        if (!hasFailed(made)) continue;
        mended = mended === "case" || trial.rule === failing.rule ? "case" : "rule";
        if (!passing.has(trial) && !neverEnds(made) && WORTH[mended] > toBeat) continue;
        mended = undefined;
        // The case that refuses one change is likely to refuse the next.
        trials.unshift(...trials.splice(index, 1));
        return;
      }
    });
    return strays.length > 0 ? undefined : mended;
  }

  async function isLucky({ controls }: Change, mended: Mended): Promise<boolean> {
    for (const splices of controls) if (await mendedBy({ splices }, WORTH[mended] - 1)) return true;
    return false;
  }

  let best: { change: number; mended: Mended } | undefined;
  for (const [index, change] of changes.entries()) {
    const { isSlip } = change;
    const hasLeftSlips = !isSlip && changes[best?.change ?? -1]?.isSlip;
    if (
      best?.mended === "all" ||
      (hasLeftSlips && best?.mended === "rule") ||
      performance.now() > deadline
    )
      break;
    // Among so many others, one that is no known slip may mend a single case by luck.
    const toBeat = Math.max(best ? WORTH[best.mended] : 0, isSlip ? 0 : WORTH.case);
    reached.clear();
    const mended = await mendedBy(change, toBeat);
    if (!mended || (!isSlip && disablesCode(change))) continue;
    if (!(await isLucky(change, mended))) best = { change: index, mended };
  }
  const found = changes[best?.change ?? -1];
  if (best && found) {
    const values = found.watched && (await contrastOf(found, base, failing, check));
    emit({ type: "mended", ...best, values });
  }

  if (found?.isSlip || attempts.some(neverEnds)) return;
  // Failures first, since they tell two wrong answers apart soonest.
  attempts.sort((a, b) => Number(hasFailed(b)) - Number(hasFailed(a)));
  for (const [mistake, module] of mistakes.entries())
    if (await behavesLike(module, attempts, loaded)) return emit({ type: "known", mistake });
}
