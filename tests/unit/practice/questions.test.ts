import { createHash } from "node:crypto";
import { describe, expect, test } from "vitest";
import { ALL_BELIEFS } from "../../../src/practice/beliefs.ts";
import { rightChoice } from "../../../src/practice/confirm.ts";
import { beliefsOffered, questionFor } from "../../../src/practice/questions/question.ts";
import { typeErrors } from "../../type-errors.ts";
import { outputOf, run, runBare } from "../run/support.ts";
import { outputAsBelieved } from "./as-believed.ts";

const questions = Array.from({ length: 1000 }, (_, seed) => questionFor(seed));
const expected = ({ choices }) => choices.find(({ belief }) => !belief);
const share = (test) => questions.filter(test).length / questions.length;

describe("a thousand seeds", { timeout: 60_000 }, () => {
  test("give the questions that were released, as links and saved answers need", () => {
    const text = JSON.stringify(questions.map(({ source, choices }) => [source, choices]));
    expect(createHash("sha256").update(text).digest("hex").slice(0, 16)).toBe("97684f69d2892e91");
  });

  test("give short programs, with three or four different choices", () => {
    for (const { source, choices } of questions) {
      expect(source.split("\n").length, source).toBeGreaterThanOrEqual(6);
      expect(source.split("\n").length, source).toBeLessThanOrEqual(12);
      expect([3, 4], source).toContain(choices.length);
      expect(new Set(choices.map(({ output }) => output)).size, source).toBe(choices.length);
    }
  });

  test("type-check", () => {
    const files = Object.fromEntries(
      questions.map(({ seed, source }) => [`${process.cwd()}/seed-${seed}.ts`, source]),
    );
    expect(typeErrors(Object.keys(files), files)).toBe("");
  });

  test("run to their end, and print exactly one choice: the one with no belief", async () => {
    // Fifty to a run, each in a block, since starting a thread takes longer than any of them.
    for (let first = 0; first < questions.length; first += 50) {
      const batch = questions.slice(first, first + 50);
      const blocks = batch.map(({ source }) => `{${source.replace(/^import.*/, "")}}`);
      const report = await run(blocks.join('\nconsole.log("---");\n'));
      expect(report.state).toBe("done");
      const outputs = outputOf(report).join("\n").split("\n---\n");
      for (const [index, { source, choices }] of batch.entries()) {
        const printed = choices.filter(({ output }) => output === outputs[index]);
        expect(printed, source).toEqual([{ output: outputs[index] }]);
      }
    }
  });

  test("offer what each belief would print, under that belief's name alone", () => {
    for (const question of questions) {
      for (const belief of ALL_BELIEFS) {
        const choice = question.choices.find((it) => it.belief === belief) ?? expected(question);
        expect(outputAsBelieved(question.source, belief), `${belief}\n${question.source}`).toBe(
          choice.output,
        );
      }
    }
  });

  test("cover every method, operator and belief, and seldom repeat", () => {
    const methods = "or orElse unwrapOr unwrapOrElse getOrInsert getOrInsertWith".split(" ");
    for (const text of [...methods.map((name) => `.${name}(`), " ?? ", " ??= ", " || "])
      expect(
        share(({ source }) => source.includes(text)),
        text,
      ).toBeGreaterThan(0.05);
    for (const belief of ALL_BELIEFS)
      expect(
        share((it) => beliefsOffered(it).includes(belief)),
        belief,
      ).toBeGreaterThan(0.1);
    expect(new Set(questions.map(({ source }) => source)).size).toBeGreaterThan(900);
  });

  const MEASURES = {
    position: (choice, choices) => choices.indexOf(choice),
    "length in characters": ({ output }) => output.length,
    "length in lines": ({ output }) => output.split("\n").length,
  };
  test.each(Object.entries(MEASURES))("do not give the answer away by its %s", (_, measure) => {
    const mean = (values) => values.reduce((a, b) => a + b) / values.length;
    const chance = mean(questions.map(({ choices }) => 1 / choices.length));
    for (const rank of [0, 1, -2, -1]) {
      // A guesser who always takes this rank, and draws lots among ties.
      const scores = questions.map((question) => {
        const sizes = question.choices.map((choice) => measure(choice, question.choices));
        const size = sizes.toSorted((a, b) => a - b).at(rank);
        const tied = question.choices.filter((_, index) => sizes[index] === size);
        return tied.includes(expected(question)) ? 1 / tied.length : 0;
      });
      // Three standard errors of a thousand fair guesses.
      expect(Math.abs(mean(scores) - chance), `rank ${rank}`).toBeLessThan(0.045);
    }
  });
});

test("only a run that ends with the expected output marks a choice as right", async () => {
  const [question] = questions;
  const mistake = question.choices.find(({ belief }) => belief);
  const markedBy = async (source) => rightChoice(question, await runBare(source));
  expect(await markedBy(question.source)).toBe(expected(question));
  expect(await markedBy(`${question.source}\nthrow new Error("late");`)).toBeUndefined();
  expect(await markedBy(`console.log(${JSON.stringify(mistake.output)});`)).toBeUndefined();
});
