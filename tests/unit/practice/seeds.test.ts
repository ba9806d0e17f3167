// The first generator, which old links and saved answers still need.
import { createHash } from "node:crypto";
import { describe, expect, test } from "vitest";
import { questionFor, SEED_BELIEFS } from "../../../src/practice/seeds/question.ts";
import { outputOf, run } from "../run/support.ts";
import { outputAsBelieved } from "./as-believed.ts";

const questions = Array.from({ length: 1000 }, (_, seed) => questionFor(seed));
const expected = ({ choices }) => choices.find(({ belief }) => !belief);

describe("a thousand seeds", { timeout: 60_000 }, () => {
  test("give the questions that were released, as links and saved answers need", () => {
    const text = JSON.stringify(questions.map(({ source, choices }) => [source, choices]));
    expect(createHash("sha256").update(text).digest("hex").slice(0, 16)).toBe("97684f69d2892e91");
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
      for (const belief of SEED_BELIEFS) {
        const choice = question.choices.find((it) => it.belief === belief) ?? expected(question);
        expect(outputAsBelieved(question.source, belief), `${belief}\n${question.source}`).toBe(
          choice.output,
        );
      }
    }
  });
});
