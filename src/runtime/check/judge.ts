import type { Module } from "../../protocol/program.ts";
import { CHECK_HELPERS } from "../../protocol/specifiers.ts";
import { emit, overhear, renewLimits } from "../channel.ts";
import type { CaseMistake } from "../../protocol/events.ts";
import { faultsReported, onFault, settles } from "../faults.ts";
import { exportsOf, instantiate, registry, type Exports } from "../modules.ts";
import { READER_FILE } from "../stack.ts";
import { reportWaste } from "../trace/followed-value.ts";
import { renewSlips } from "../trace/slips.ts";
import { Case, Failed, thrownMistake } from "./case.ts";
import { ROUNDS } from "./generate.ts";
import * as helpers from "./index.ts";
import { CaseHistory } from "./case-history.ts";

const EMPTY =
  "There is no code to check: the answer is empty or all commented out. Reset brings the starter back.";
const NEVER_SETTLES =
  "Your code gave a promise that never settles: nothing is left that could resolve or reject it.";

const NOBODY_WAITING =
  "Nothing was waiting for this error. It came from a timer, or from a promise that nobody awaits " +
  "or catches. `then` and `finally` each give a new promise, which rejects when the first one does.";

export async function loadCheck(module: Module): Promise<helpers.Check> {
  registry.set(CHECK_HELPERS, { ...helpers });
  const check = (await exportsOf(instantiate(module, CHECK_HELPERS))).default as helpers.Check;
  registry.delete(CHECK_HELPERS);
  emit({ type: "plan", titles: Object.keys(check.requirements) });
  return check;
}

async function tryCase(
  run: (history: CaseHistory) => void | Promise<void>,
): Promise<CaseMistake | undefined> {
  const history = new CaseHistory();
  overhear((event) => history.hear(event));

  let mistake: CaseMistake | undefined;
  let stray: CaseMistake | undefined;
  const toMistake = (error: unknown): CaseMistake =>
    error instanceof Failed ? error.mistake : thrownMistake(error);
  onFault((error) => (stray ??= { explanation: NOBODY_WAITING, ...toMistake(error) }));
  const attempt = (async () => run(history))().catch(
    (error: unknown) => (mistake = toMistake(error)),
  );
  const settled = await settles(attempt);
  await faultsReported();
  // An expectation says more than a stray rejection that came with it.
  return mistake ?? stray ?? (settled ? undefined : { message: NEVER_SETTLES });
}

/** Tries each requirement on several cases, and reports how it went. */
export async function judge(check: helpers.Check, main: Module, answer: Exports): Promise<void> {
  const missing = check.exports.find((name) => answer[name] === undefined);
  if (missing !== undefined) {
    const message = `Your code does not export \`${missing}\`. The checks look for it by that name, so it needs \`export\` in front.`;
    return emit({ type: "unanswered", message: main.isEmpty ? EMPTY : message });
  }

  const reload = (): Promise<Exports> => exportsOf(instantiate(main, READER_FILE));
  for (const [requirement, test] of Object.values(check.requirements).entries()) {
    let mistake: CaseMistake | undefined;
    for (let round = 0; round < ROUNDS && !mistake; round++) {
      renewLimits();
      renewSlips();
      emit({ type: "case", requirement });
      mistake = await tryCase((history) =>
        test(answer, new Case(requirement, round, history, reload)),
      );
      reportWaste(main.works, { cutShort: false });
    }
    emit({ type: "judged", requirement, mistake });
  }
}
