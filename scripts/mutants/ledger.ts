import { globSync, readFileSync } from "node:fs";
import { relative } from "node:path";
import { firstBroken } from "../../src/course/audit.ts";
import { readCheck } from "../../src/course/checks.ts";
import { runInNode } from "../../src/course/node-host.ts";
import { mutantsOf, type Mutant } from "./generate.ts";

/**
 * What each mutant must get: the id of the first rule that it breaks, "none" if it cannot be checked, or for one that passes,
 * "equivalent: " and the reason. By exercise, then by mutant.
 */
export type Ledger = Record<string, Record<string, string>>;

export const LEDGER_PATH = "tests/fixtures/mutants.json";
export const PASSES = "passes";

export interface PlacedMutant extends Mutant {
  exercise: string;
  home: string;
}

export function readLedger(): Ledger {
  return JSON.parse(readFileSync(LEDGER_PATH, "utf8")) as Ledger;
}

/** Those of each solution and each kept right answer. */
export async function allMutants(): Promise<PlacedMutant[]> {
  const mutants: PlacedMutant[] = [];
  for (const home of globSync("content/chapters/*/exercises/*").sort()) {
    const exercise = home.replace(/^.*\/\d+-|\/exercises/g, "");
    for (const path of globSync(`${home}/{solution.ts,right/*.ts}`).sort()) {
      for (const { name, source } of await mutantsOf(readFileSync(path, "utf8")))
        mutants.push({ exercise, home, name: `${relative(home, path)}:${name}`, source });
    }
  }
  return mutants;
}

export async function outcomeOf({ source, home }: PlacedMutant): Promise<string> {
  const { verdict } = await runInNode({ source, check: readCheck(home) });
  return verdict?.passed ? PASSES : ((verdict && firstBroken(verdict)) ?? "none");
}

export function agrees(outcome: string, listed: string | undefined): boolean {
  return outcome === PASSES ? /^equivalent: \S/.test(listed ?? "") : outcome === listed;
}
