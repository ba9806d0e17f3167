import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { loadExperiment } from "../../src/course/experiments.ts";
import { replayAnswers } from "../../src/course/audit.ts";
import { loadExample, loadPrediction } from "../../src/course/index.ts";

const folder = mkdtempSync(join(tmpdir(), "lessons-"));
const chapter = { slug: "draft", folder };
afterAll(() => rmSync(folder, { recursive: true }));

function write(files) {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
}

test("a missing or broken example is named", async () => {
  write({ "examples/broken.ts": "\nnull.x", "examples/fine.ts": "1" });
  await expect(loadExample(chapter, "absent")).rejects.toThrow("examples/absent.ts is missing");
  await expect(loadExample(chapter, "broken")).rejects.toThrow("examples/broken.ts:2 is broken");
  await expect(loadExample(chapter, "fine", { fails: true })).rejects.toThrow(
    "examples/fine.ts is marked as failing",
  );
});

test.each([
  [["1", "3"], "0 choices match"],
  [["2", "2"], "2 choices match"],
])("a prediction with the choices %j is refused", async (outputs, message) => {
  const choices = outputs
    .map((output) => `## Choice\n\n\`\`\`\n${output}\n\`\`\`\n\nA reply.\n\n`)
    .join("");
  write({
    "predictions/sum/program.ts": "console.log(1 + 1)",
    "predictions/sum/question.md": `# Sum\n\n${choices}## Why\n\nSo.`,
  });
  await expect(loadPrediction(chapter, "sum")).rejects.toThrow(message);
});

test("an exercise's answers are held to what their folders promise", async () => {
  write({
    "one/task.md": "# One\n\n## Rule: any\n\nAny.\n\nHint: No.\n\n## Rule: one\n\nOne.\n\nHint: 1.",
    "one/check.ts":
      'import { check, step } from "option-defaults/check"; export default check({ exports: ["n"], rules: { any: { cases: [] }, one: { cases: [(it) => [step("n", () => it.n)]] } } })',
    "one/starter.ts": "export const n = 1",
    "one/solution.ts": "export const n = 1",
    "one/right/sum.ts": "export const n = 1 + 1",
    "one/wrong/explained.ts": "// Breaks: one\nexport const n = 3",
    "one/wrong/other-words.ts": "// Breaks: any\nexport const n = 3",
  });
  expect(
    (await replayAnswers(join(folder, "one"))).map(({ problem }) => problem?.slice(0, 11)),
  ).toEqual(["should fail", undefined, "should pass", undefined, "should begi"]);
});

test.each([
  ["[[one, two]], shows: { prints: [three] }", 'its run shows {"prints":["two"]}'],
  ["[[one, two]], shows: { counts: { o: 1 } }", "true without its edit too"],
  ["[[one, two]], shows: {}", "true without its edit too"],
  ["[[absent, two]], shows: { prints: [two] }", "exactly once"],
  ["[[log, lag]], shows: { prints: [] }", "console.lag"],
])("an experiment with the edits %s fails the build", async (rest, problem) => {
  write({
    "examples/a.ts": 'console.log("one")',
    "experiments.yaml": `b: { example: a, edits: ${rest} }`,
  });
  await expect(loadExperiment(chapter, "b")).rejects.toThrow(problem);
});
