import type { CaseAddress } from "../protocol/story.ts";
import type { Exports } from "../runtime/modules.ts";
import type { Aspect, Check, RuleCheck } from "./index.ts";
import { runCase, type Script, type Transcript } from "./run-case.ts";
import { OPAQUE } from "./values.ts";

const LONGER = { sequences: 12, operations: 12 };

/** An exercise's check, and the solution that answers are compared with. */
export interface LoadedCheck {
  check: Check;
  loadModel(): Promise<Exports>;
}

/** One case of one rule, with what the solution does in it. */
export interface Trial extends Script, CaseAddress {
  judges: Aspect[] | undefined;
  model: Transcript;
}

/** Runs the solution, and drops the operations whose `when` it finds false. */
export async function trialAt(address: CaseAddress, loaded: LoadedCheck): Promise<Trial> {
  const { check, loadModel } = loaded;
  const { cases, judges } = Object.values(check.rules)[address.rule] as RuleCheck<Exports>;
  const script = { story: cases[address.index] as Script["story"], picks: address.picks };
  const model = await runCase(script, check, await loadModel());
  const picks = address.picks.filter(
    (_, index) => !model.steps[(model.choice?.firstStep ?? 0) + index]?.skipped,
  );
  if (picks.length < address.picks.length) return trialAt({ ...address, picks }, loaded);
  const opaque = model.steps
    .flatMap(({ endings }) => [...endings.values()])
    .find(({ text }) => OPAQUE.test(text));
  if (opaque)
    throw new Error(`The check compares ${opaque.text}. Have it look at plain data instead.`);
  return { ...address, ...script, judges, model };
}

/** The same numbers on every run, each below a limit. */
function seededNumbers(limit: number): () => number {
  let state = 20_261_220;
  return () => (state = (state * 48_271) % 2_147_483_647) % limit;
}

/** Only the longest of the short sequences are kept, since a failure is cut off at its step. */
async function withSequences(start: Trial, loaded: LoadedCheck): Promise<Trial[]> {
  const { rule, index, model } = start;
  if (!model.choice) return [start];
  const { operations, upTo } = model.choice;
  let trials = [start];
  for (let length = 1; length <= upTo; length++) {
    const longer: Trial[] = [];
    for (const shorter of trials) {
      const before = longer.length;
      for (let pick = 0; pick < operations; pick++) {
        const trial = await trialAt({ rule, index, picks: [...shorter.picks, pick] }, loaded);
        if (trial.picks.length > shorter.picks.length) longer.push(trial);
      }
      if (longer.length === before) longer.push(shorter);
    }
    trials = longer;
  }
  const pick = seededNumbers(operations);
  for (let count = 0; count < LONGER.sequences; count++) {
    const picks = Array.from({ length: LONGER.operations }, pick);
    trials.push(await trialAt({ rule, index, picks }, loaded));
  }
  return trials;
}

export async function trialsOfRule(rule: number, loaded: LoadedCheck): Promise<Trial[]> {
  const trials: Trial[] = [];
  for (const index of Object.values(loaded.check.rules)[rule]?.cases.keys() ?? [])
    trials.push(
      ...(await withSequences(await trialAt({ rule, index, picks: [] }, loaded), loaded)),
    );
  return trials;
}
