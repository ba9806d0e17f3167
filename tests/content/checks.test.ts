// The checks, tried on answers that they were not written for. The slow parts run when CI is set.
import { globSync, readFileSync } from "node:fs";
import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { agrees, allMutants, outcomeOf, readLedger } from "../../scripts/mutants/ledger.ts";
import { checkAndSeek } from "../../src/course/audit.ts";
import { readCheck } from "../../src/course/checks.ts";
import { runInNode } from "../../src/course/node-host.ts";
import { describeCause } from "../../src/lab/views/verdict-wording.ts";

const homes = globSync("content/chapters/*/exercises/*").sort();
const homeOf = (lab) => homes.find((home) => home.endsWith(lab.replace("/", "/exercises/")));
const judge = async (source, home) => (await runInNode({ source, check: readCheck(home) })).verdict;

test("every mutant is in the ledger, and a seeded sample gets what it says", async () => {
  const [mutants, ledger] = [await allMutants(), readLedger()];
  const listed = Object.entries(ledger).flatMap(([id, names]) =>
    Object.keys(names).map((name) => `${id} ${name}`),
  );
  expect(listed.sort()).toEqual(
    [...new Set(mutants.map(({ exercise, name }) => `${exercise} ${name}`))].sort(),
  );
  expect(Object.values(ledger).flatMap(Object.values)).not.toContain("passes");

  const size = process.env.CI ? 120 : 20;
  const [sample] = await fc.sample(fc.subarray(mutants, { minLength: size, maxLength: size }), {
    seed: 12,
    numRuns: 1,
  });
  for (const mutant of sample) {
    const outcome = await outcomeOf(mutant);
    const wanted = ledger[mutant.exercise][mutant.name];
    expect
      .soft(agrees(outcome, wanted), `${mutant.exercise} ${mutant.name}: ${outcome}, not ${wanted}`)
      .toBe(true);
  }
});

const lucky = JSON.parse(readFileSync("tests/fixtures/lucky-changes.json", "utf8")).answers;

test.each(lucky)("$lab $name is told no lucky cause", async ({ lab, code, line, says }) => {
  const { cause } = await checkAndSeek(code, homeOf(lab));
  expect(cause && [cause.line, describeCause(cause, code).matter]).toEqual(
    says && [line, expect.stringContaining(says)],
  );
});

test("a change does not import again a name that the answer imports and never uses", async () => {
  const code = `import { None, Option, Some } from "option-defaults";
export function once(action) {
  let slot = None();
  return () => (slot = slot.orElse(() => Option.fromNullable(action()))).unwrapOr(undefined);
}`;
  const { cause } = await checkAndSeek(code, homeOf("javascript/once-means-once"));
  expect(cause).toMatchObject({ edits: [{ text: "Some(action())" }], imports: [] });
});

describe.runIf(process.env.CI)("answers written without sight of the checks", () => {
  const { answers } = JSON.parse(readFileSync("tests/fixtures/blind-answers.json", "utf8"));

  test.each([...Map.groupBy(answers, ({ lab }) => lab)])("%s", async (lab, own) => {
    const verdicts = [];
    for (const { code } of own) verdicts.push(await judge(code, homeOf(lab)));
    const named = (outcomeOf) =>
      own.map((answer, index) => `${answer.name} ${outcomeOf(answer, verdicts[index])}`);
    expect(named((_, { passed }) => (passed ? "passed" : "failed"))).toEqual(
      named(({ verdict }) => verdict),
    );
  });
});
