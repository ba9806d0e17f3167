import { createHash } from "node:crypto";
import { describe, expect, test } from "vitest";
import { listChapters } from "../../../src/course/chapters.ts";
import { ALL_BELIEFS } from "../../../src/practice/beliefs.ts";
import { rightChoice } from "../../../src/practice/confirm.ts";
import { numberedQuestion, setFor } from "../../../src/practice/questions/generate.ts";
import { SYLLABUS } from "../../../src/practice/questions/syllabus.ts";
import { typeErrors } from "../../type-errors.ts";
import { outputOf, run, runBare } from "../run/support.ts";
import { outputAsBelieved } from "./as-believed.ts";

const numbers = [...Array(1000).keys()];
const questions = numbers.map(numberedQuestion);
const expected = ({ choices }) => choices.find(({ beliefs }) => beliefs.length === 0);
const share = (test) => questions.filter(test).length / questions.length;

describe("a thousand questions", { timeout: 60_000 }, () => {
  test("are the ones that were released, as links and saved answers need", () => {
    const text = JSON.stringify(questions.map(({ source, choices }) => [source, choices]));
    expect(createHash("sha256").update(text).digest("hex").slice(0, 16)).toBe("e559cee14ad52ff5");
  });

  test("each belong to a set with the same four choices, of which each is right once", () => {
    const outputsOf = ({ choices }) => choices.map(({ output }) => output);
    for (const number of numbers) {
      const set = setFor(number).questions;
      const outputs = outputsOf(questions[number]);
      expect(new Set(outputs).size).toBe(4);
      expect(set).toContainEqual(questions[number]);
      expect(set.map(outputsOf)).toEqual(Array(4).fill(outputs));
      expect(set.map((it) => expected(it).output).sort()).toEqual(outputs.toSorted());
    }
  });

  test("type-check", () => {
    const files = Object.fromEntries(
      questions.map(({ source }, number) => [`${process.cwd()}/question-${number}.ts`, source]),
    );
    expect(typeErrors(Object.keys(files), files)).toBe("");
  });

  test("run to their end, and print the choice that has no belief", async () => {
    // Fifty to a run, each in a block, since starting a thread takes longer than any of them.
    for (let first = 0; first < questions.length; first += 50) {
      const batch = questions.slice(first, first + 50);
      const blocks = batch.map(({ source }) => `{${source.replace(/^import.*/, "")}}`);
      const report = await run(blocks.join('\nconsole.log("---");\n'));
      expect(report.state).toBe("done");
      const outputs = outputOf(report).join("\n").split("\n---\n");
      for (const [index, question] of batch.entries())
        expect(outputs[index], question.source).toBe(expected(question).output);
    }
  });

  test("offer what a reader would expect with either of two beliefs, and with both", () => {
    for (const { source, choices } of questions) {
      expect(choices.map(({ beliefs }) => beliefs.length).sort()).toEqual([0, 1, 1, 2]);
      for (const { output, beliefs } of choices)
        expect(outputAsBelieved(source, ...beliefs), `${beliefs}\n${source}`).toBe(output);
    }
  });

  test.each([
    [
      "a chain that falls through an empty fallback",
      /\.or\(from\w+\)\.or\(|\.orElse.*\n.*\.orElse/,
    ],
    ["take, and a refill", /\.take\(\)[^]*\.getOrInsert|\.getOrInsertWith[^]*\.take\(\)/],
    ["a push to what unwrapOr gave", /unwrapOr\(\[\]\)\.push/],
    ["a push to what getOrInsert gave", /getOrInsert\(\[\]\)\.push/],
    ["a fallback that throws", /throw /],
    ...["or", "orElse", "unwrapOr", "unwrapOrElse", "getOrInsert", "getOrInsertWith"].map(
      (method) => [method, new RegExp(`\\.${method}\\(`)],
    ),
  ])("include %s", (_, pattern) => {
    expect(share(({ source }) => pattern.test(source))).toBeGreaterThan(0.03);
  });

  test("cover every belief and puzzle, and seldom repeat", () => {
    const beliefs = questions.flatMap(({ traps }) => traps.map(({ belief }) => belief));
    expect(new Set(beliefs)).toEqual(new Set(ALL_BELIEFS));
    expect(new Set(numbers.flatMap((number) => setFor(number).puzzles))).toEqual(
      new Set(SYLLABUS.flatMap(({ puzzles }) => puzzles)),
    );
    expect(new Set(questions.map(({ source }) => source)).size).toBeGreaterThan(950);
  });

  test("use no method or operator before the chapter that teaches it", () => {
    const FIRST_CHAPTER = {
      ".or(": 2,
      ".orElse(": 3,
      "=>": 3,
      ".getOrInsert(": 4,
      ".getOrInsertWith(": 5,
      ".unwrapOrElse(": 6,
      "??": 6,
      "||": 6,
    };
    for (const { questions, chapters } of numbers.map(setFor))
      for (const { source } of questions)
        expect(
          Object.keys(FIRST_CHAPTER).filter(
            (text) => source.includes(text) && FIRST_CHAPTER[text] > chapters,
          ),
          source,
        ).toEqual([]);
  });
});

test("the syllabus follows the course's first chapters", () => {
  const slugsOf = (chapters) => chapters.map(({ slug }) => slug);
  expect(slugsOf(SYLLABUS)).toEqual(slugsOf(listChapters()).slice(0, SYLLABUS.length));
});

test("only a run that ends with the expected output marks a choice as right", async () => {
  const [question] = questions;
  const mistake = question.choices.find(({ beliefs }) => beliefs.length > 0);
  const markedBy = async (source) => rightChoice(question, await runBare(source));
  expect(await markedBy(question.source)).toBe(expected(question));
  expect(await markedBy(`${question.source}\nthrow new Error("late");`)).toBeUndefined();
  expect(await markedBy(`console.log(${JSON.stringify(mistake.output)});`)).toBeUndefined();
});
