// npm run mutants -- [--record] [exercise…]
import { writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import {
  agrees,
  allMutants,
  LEDGER_PATH,
  outcomeOf,
  PASSES,
  readLedger,
  type Ledger,
} from "./ledger.ts";

const { values, positionals } = parseArgs({
  options: { record: { type: "boolean" } },
  allowPositionals: true,
});
const isChosen = (exercise: string): boolean =>
  positionals.length === 0 || positionals.some((it) => exercise.endsWith(it));

const listed = readLedger();
const recorded: Ledger = Object.fromEntries(
  Object.entries(listed).map(([id, it]) => [id, isChosen(id) ? {} : it]),
);
const mutants = (await allMutants()).filter(({ exercise }) => isChosen(exercise));
if (mutants.length === 0) throw new Error(`No exercise is called ${positionals.join(" or ")}.`);

let passing = 0;
for (const mutant of mutants) {
  const { exercise, name } = mutant;
  const [outcome, before] = [await outcomeOf(mutant), listed[exercise]?.[name]];
  if (outcome === PASSES) passing++;
  (recorded[exercise] ??= {})[name] = agrees(outcome, before) ? (before as string) : outcome;
  if (agrees(outcome, before)) continue;
  console.log(`${exercise} ${name}: ${outcome}${before ? `, listed as ${before}` : ""}`);
  // Recording cannot excuse a survivor: that takes a better check, or a reason written by hand.
  if (!values.record || outcome === PASSES) process.exitCode = 1;
}

if (values.record) writeFileSync(LEDGER_PATH, `${JSON.stringify(recorded, null, 2)}\n`);
console.log(
  `${mutants.length} mutants: ${mutants.length - passing} fail the checks, and ${passing} pass.`,
);
