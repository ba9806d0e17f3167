import type { CompiledCheck, Module } from "../protocol/program.ts";
import { CHECK_HELPERS } from "../protocol/specifiers.ts";
import { emit, renewLimits } from "../runtime-core/channel.ts";
import { describeThrown } from "../runtime/explain.ts";
import { faultsReported, onFault } from "../runtime/faults.ts";
import { exportsOf, instantiate, registry, type Exports } from "../runtime/modules.ts";
import { attempt, attemptEach, hasFailed, loadAfresh, type Attempt } from "./attempt.ts";
import { trialsOf, type Trial } from "./cases.ts";
import { explainFailure, type Exercise } from "./explain-failure.ts";
import * as helpers from "./index.ts";

const EMPTY =
  "There is no code to check: the answer is empty or all commented out. Reset brings the starter back.";

export async function loadExercise(compiled: CompiledCheck): Promise<Exercise> {
  registry.set(CHECK_HELPERS, { ...helpers });
  const check = (await exportsOf(instantiate(compiled.script, CHECK_HELPERS)))
    .default as helpers.Check;
  registry.delete(CHECK_HELPERS);
  emit({ type: "plan", titles: Object.keys(check.requirements) });
  return { check, model: loadAfresh(compiled.model, "model"), compiled };
}

/** The errors that nothing caught while some work ran. The host reports them late, and slowly. */
async function straysOf(work: () => Promise<void>): Promise<unknown[]> {
  const strays: unknown[] = [];
  onFault((error) => strays.push(error));
  await work();
  await faultsReported();
  return strays;
}

async function attemptAll(
  trials: Trial[],
  check: helpers.Check,
  answer: Exports,
): Promise<Attempt[]> {
  let attempts: Attempt[] = [];
  const strays = await straysOf(
    async () => void (attempts = await attemptEach(trials, check, () => answer)),
  );
  if (strays.length === 0 || attempts.some(hasFailed)) return attempts;

  // Only now is it worth waiting for the host after each case, to learn which one it was.
  const blame = (it: Attempt, error: unknown): Attempt[] => {
    const at = it.trial.lines.length;
    const stray = { text: `throws ${describeThrown(error)}`, error, threw: true };
    return [{ ...it, difference: { at, subject: at, stray, calls: { expected: [], actual: [] } } }];
  };
  for (const it of attempts) {
    const own = await straysOf(async () => void (await attempt(it.trial, check, answer)));
    if (own.length > 0) return blame(it, own[0]);
  }
  return blame(attempts[0] as Attempt, strays[0]);
}

/** Tries every case on the answer and on the model, and reports where they first differ. */
export async function judge(exercise: Exercise, main: Module, answer: Exports): Promise<void> {
  const { check, model } = exercise;
  const missing = check.exports.find((name) => answer[name] === undefined);
  if (missing !== undefined) {
    const message = `Your code does not export \`${missing}\`. The checks look for it by that name, so it needs \`export\` in front.`;
    return emit({ type: "unanswered", message: main.isEmpty ? EMPTY : message });
  }

  renewLimits({ quiet: true });
  const byRequirement: Attempt[][] = [];
  for (const [requirement, cases] of Object.values(check.requirements).entries()) {
    emit({ type: "trying", requirement });
    const attempts = await attemptAll(await trialsOf(cases, check, model), check, answer);
    byRequirement.push(attempts);
    emit({ type: "judged", requirement, met: !attempts.some(hasFailed) });
  }
  if (byRequirement.flat().some(hasFailed))
    emit({ type: "mistake", mistake: await explainFailure(byRequirement, exercise, main) });
}
