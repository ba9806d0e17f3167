import type { Exports } from "../runtime/modules.ts";
import type { Case, Check, Line, Sequences } from "./index.ts";
import { runCase, type Transcript } from "./script.ts";
import { OPAQUE } from "./values.ts";

const LONGER = { sequences: 12, operations: 12 };

/** A case, with what the model does in it. */
export interface Trial {
  lines: Case;
  model: Transcript;
  /** For a sequence, where its operations begin. Any of those may be left out to shorten it. */
  firstOperation?: number;
}

/** Runs the model, and drops the lines whose `when` it finds false. */
export async function trialOf(
  lines: Case,
  check: Check,
  model: Exports,
  firstOperation?: number,
): Promise<Trial> {
  const transcript = await runCase(lines, check, model);
  const possible = lines.filter((_, index) => !transcript[index]?.skipped);
  if (possible.length < lines.length) return trialOf(possible, check, model, firstOperation);
  const opaque = transcript
    .flatMap(({ endings }) => [...endings.values()])
    .find(({ text }) => OPAQUE.test(text));
  if (opaque)
    throw new Error(
      `The check compares a line that ${opaque.text}. Have it look at plain data instead.`,
    );
  return { lines, model: transcript, firstOperation };
}

/** The same numbers on every run. */
function seededPicker(): <Item>(items: Item[]) => Item {
  let state = 20_261_220;
  return (items) => {
    state = (state * 48_271) % 2_147_483_647;
    return items[state % items.length] as never;
  };
}

/** Only the longest of the short sequences are run, since a failure is cut off at its line. */
async function sequencesOf(
  { setup, operations, upTo }: Sequences,
  check: Check,
  model: Exports,
): Promise<Trial[]> {
  const trial = (lines: Line[]): Promise<Trial> => trialOf(lines, check, model, setup.length);
  let sequences = [setup];
  for (let length = 0; length < upTo; length++) {
    const longer: Case[] = [];
    for (const lines of sequences.flatMap((start) => operations.map((next) => [...start, next]))) {
      if (
        typeof lines.at(-1) === "string" ||
        !(await runCase(lines, check, model))[lines.length - 1]?.skipped
      )
        longer.push(lines);
    }
    sequences = longer;
  }
  const pick = seededPicker();
  for (let count = 0; count < LONGER.sequences; count++)
    sequences.push([
      ...setup,
      ...Array.from({ length: LONGER.operations }, () => pick(operations)),
    ]);

  const trials: Trial[] = [];
  for (const lines of sequences) trials.push(await trial(lines));
  return trials;
}

export async function trialsOf(
  cases: (Case | Sequences)[],
  check: Check,
  model: Exports,
): Promise<Trial[]> {
  const trials: Trial[] = [];
  for (const it of cases) {
    if (Array.isArray(it)) trials.push(await trialOf(it, check, model));
    else trials.push(...(await sequencesOf(it, check, model)));
  }
  return trials;
}
