import type { CompiledCheck, Module } from "../protocol/program.ts";
import { CHECK_HELPERS } from "../protocol/specifiers.ts";
import type { RuleStatus } from "../protocol/story.ts";
import { emit, renewLimits } from "../runtime-core/channel.ts";
import { exportsOf, instantiate, registry, type Exports } from "../runtime/modules.ts";
import { reportWaste } from "../tracer/followed-value.ts";
import { renewSlips } from "../tracer/slips.ts";
import { attempt, attemptEach, hasFailed, loadAfresh, shorten } from "./attempt.ts";
import type { Attempt, Failed, Load } from "./attempt.ts";
import { firstDifference, type Difference } from "./difference.ts";
import * as helpers from "./index.ts";
import { storyOf } from "./story.ts";
import { trialsOfRule, type LoadedCheck, type Trial } from "./trials.ts";

/** How many earlier cases are tried ahead of one that fails only after another. */
const MOST_FORERUNNERS = 40;

export async function loadCheck({ script, model, ruleIds }: CompiledCheck): Promise<LoadedCheck> {
  registry.set(CHECK_HELPERS, { ...helpers });
  const check = (await exportsOf(instantiate(script, CHECK_HELPERS))).default as helpers.Check;
  registry.delete(CHECK_HELPERS);
  if (Object.keys(check.rules).join() !== ruleIds.join())
    throw new Error(`The check must have the rules of its task, in order: ${ruleIds.join(", ")}.`);
  const named = Object.values(check.rules).flatMap(({ alsoIn = [] }) => alsoIn);
  const unknown = named.find((id) => !ruleIds.includes(id));
  if (unknown) throw new Error(`\`alsoIn\` names "${unknown}", which is not a rule of this task.`);
  return { check, loadModel: () => loadAfresh(model, "model") };
}

/** An export that is declared after a line that threw cannot even be read. */
function isExported(answer: Exports, name: string): boolean {
  try {
    return answer[name] !== undefined;
  } catch {
    return false;
  }
}

/** Whether a result may be right only because a spy gives the same answer when it is asked again. */
function asksAgain({ trial, transcript }: Attempt, check: helpers.Check): boolean {
  if (trial.judges?.join() !== "result") return false;
  const calls = firstDifference(trial.model, transcript, { ...check, judges: ["calls"] });
  const asked = trial.model.steps[calls?.at ?? -1]?.calls ?? [];
  return asked.some(({ text }) => calls?.extra.some((extra) => extra.text === text));
}

/** Whether what a rule judges goes wrong in the cases of another rule that its words cover. */
function failsElsewhere(rule: number, byRule: Attempt[][], check: helpers.Check): boolean {
  const { judges, alsoIn = [] } = Object.values(check.rules)[rule] ?? {};
  return alsoIn
    .flatMap((id) => byRule[Object.keys(check.rules).indexOf(id)] ?? [])
    .filter(hasFailed)
    .some(
      ({ trial, transcript }) =>
        !judges || firstDifference(trial.model, transcript, { ...check, judges }),
    );
}

/**
 * One mistake can fail the cases of several rules. So after the first, a rule is called broken only
 * if it judges something else, and that goes wrong while all that was blamed before is still right.
 */
function statusesOf(byRule: Attempt[][], { check }: LoadedCheck): RuleStatus[] {
  const blamed = new Set<Difference["aspect"]>();
  function isNew({ trial, transcript, difference }: Failed): boolean {
    // A call that is left out, or has other arguments, may be only the earlier mistake again.
    if (difference.aspect === "calls" && difference.missing.length > 0) return false;
    const judges = [...blamed].filter((aspect) => aspect !== "error");
    const earlier = firstDifference(trial.model, transcript, { ...check, judges });
    return trial.judges !== undefined && (earlier?.at ?? Infinity) > difference.at;
  }
  return byRule.map((attempts) => {
    const failures = attempts.filter(hasFailed);
    if (failures.length === 0) return "met";
    const isBroken = blamed.size === 0 || failures.some(isNew);
    for (const { difference } of failures) blamed.add(difference.aspect);
    return isBroken ? "broken" : "unchecked";
  });
}

/** Runs the case once more with its trace kept and sent, and tells it. */
async function tell(
  failed: Failed,
  { check }: LoadedCheck,
  main: Module,
  before?: Trial,
): Promise<void> {
  const answer = await loadAfresh(main);
  const earlier = before && (await attempt(before, check, answer));
  reportWaste(main.works, { cutShort: true });
  renewSlips();
  renewLimits({ quiet: false });
  emit({ type: "replay" });
  // The steps after the wrong one are no part of the story, so the trace leaves them out too.
  const replayed = { ...failed.trial, lastStep: failed.difference.at };
  const again = await attempt(replayed, check, answer, ({ text }) =>
    console.log(text.replaceAll("`", "")),
  );
  reportWaste(main.works, { cutShort: failed.difference.aspect === "error" });
  renewLimits({ quiet: true });
  emit({ type: "story", story: storyOf(hasFailed(again) ? again : failed, earlier) });
}

/** For a case that passes by itself: one that makes it fail by coming first. */
async function forerunnerOf(
  failed: Failed,
  all: Attempt[],
  { check }: LoadedCheck,
  load: Load,
): Promise<Trial | undefined> {
  const before = all.slice(0, all.indexOf(failed)).slice(-MOST_FORERUNNERS);
  const bySize = [...all.slice(0, MOST_FORERUNNERS), failed, ...before].sort(
    (a, b) => a.transcript.steps.length - b.transcript.steps.length,
  );
  for (const { trial } of bySize) {
    const answer = await load();
    await attempt(trial, check, answer);
    if (hasFailed(await attempt(failed.trial, check, answer))) return trial;
  }
  return undefined;
}

/** Tries every case on the answer and on the solution, and tells where they first differ. */
export async function judge(loaded: LoadedCheck, main: Module, answer: Exports): Promise<void> {
  const { check } = loaded;
  const missing = check.exports.find((name) => !isExported(answer, name));
  if (missing !== undefined) return emit({ type: "unanswered", missing, isEmpty: main.isEmpty });

  renewLimits({ quiet: true });
  const trialsByRule: Trial[][] = [];
  async function attemptAll(load: Load): Promise<Attempt[][]> {
    const byRule: Attempt[][] = [];
    for (const rule of Object.keys(check.rules).keys()) {
      emit({ type: "trying", rule });
      trialsByRule[rule] ??= await trialsOfRule(rule, loaded);
      byRule.push(await attemptEach(trialsByRule[rule], check, load));
    }
    return byRule;
  }

  // One copy takes every case in turn, which shows up anything that it remembers between them.
  const inTurn = await attemptAll(() => answer);
  const first = inTurn.flat().find(hasFailed);
  if (!first) return emit({ type: "judged", statuses: statusesOf(inTurn, loaded) });

  // Then each by itself, so that what one case leaves behind is not blamed on the next.
  const load = (): Promise<Exports> => loadAfresh(main);
  const alone = await attemptAll(load);
  const failures = alone
    .map((attempts) => attempts.filter(hasFailed))
    .find(({ length }) => length > 0);
  const byRule = failures ? alone : inTurn;
  // It takes more to get a tick than to pass the rule's own cases on a fresh copy of the code.
  const isInDoubt = (rule: number): boolean =>
    (inTurn[rule] ?? []).some((it) => hasFailed(it) || asksAgain(it, check)) ||
    failsElsewhere(rule, byRule, check);
  const statuses = statusesOf(byRule, loaded).map((status, rule) =>
    status === "met" && isInDoubt(rule) ? "unchecked" : status,
  );
  emit({ type: "judged", statuses });
  if (!failures)
    return tell(first, loaded, main, await forerunnerOf(first, inTurn.flat(), loaded, load));

  const soonest = failures.reduce((best, it) =>
    it.difference.at < best.difference.at ? it : best,
  );
  await tell(await shorten(soonest, loaded, load), loaded, main);
}
