// Each reply is checked against as-believed.ts, which runs the program without the tracer.
import { beforeAll, describe, expect, test } from "vitest";
import { ALL_BELIEFS, BELIEFS } from "../../../src/practice/beliefs.ts";
import { questionWith } from "../../../src/practice/look-up.ts";
import { firstDifference, linesOnlyIn } from "../../../src/practice/replies/difference.ts";
import { replyTo } from "../../../src/practice/replies/reply.ts";
import { run, runBare } from "../run/support.ts";
import { runAsBelieved } from "./as-believed.ts";

/** Runs many programs as one, each in a block, and gives each its own steps back. */
async function reportsOf(questions) {
  const blocks = questions.map(({ source }) => `{${source.replace(/^import.*/, "")}}\n`);
  const prefix = 'import { None, Option, Some } from "option-defaults";\n';
  const report = await runBare(prefix + blocks.join(""));
  expect([report.state, report.hiddenSteps]).toEqual(["done", 0]);
  let start = prefix.length;
  return questions.map(({ source }, index) => {
    const [from, to] = [start, (start += blocks[index].length)];
    const shift = from + 1 - source.indexOf("\n");
    const steps = report.steps
      .filter(({ site }) => site.fallback.start >= from && site.fallback.end <= to)
      .map(({ site, ...step }) => {
        const fallback = { start: site.fallback.start - shift, end: site.fallback.end - shift };
        return { ...step, site: { ...site, fallback } };
      });
    return { ...report, steps, works: [] };
  });
}

const countOf = (line, output) => output.split("\n").filter((it) => it === line).length;
const TIMES = { once: 1, twice: 2 };

/** Each thing that a reply can state, and whether the program bears it out. */
const CLAIMS: [RegExp, (facts, ...captured: string[]) => boolean][] = [
  [
    /(?:`\w+`|[Tt]he chain) already (?:holds|has) `(.*?)`/,
    ({ calls }, value) => calls.some(({ before }) => before === `Some(${value})`),
  ],
  [
    /is empty, so `(\w+)` returns `(.*?)`/,
    ({ calls }, method, value) =>
      calls.some((it) => it.method === method && it.before === "None" && it.result === value),
  ],
  [/is still `None`/, ({ calls }) => calls.some(({ after }) => after === "None")],
  [/is now `(.*?)`/, ({ calls }, value) => calls.some(({ after }) => after === value)],
  [/and it throws|the callback throws/, ({ calls }) => calls.some(({ threw }) => threw)],
  [/so `(.*?)` still runs/, ({ code }, call) => code.includes(call)],
  [/so it skips `(.*?)(?:\(\))?`/, ({ code }, call) => code.includes(call)],
  [/^`(.*?)` (?:runs here|returns what)/, ({ code }, call) => code.includes(call)],
  [
    /on line (\d+) `\w+` holds `(.*?)`/,
    ({ allCalls }, line, value) =>
      allCalls.some((it) => it.line === Number(line) && it.before === `Some(${value})`),
  ],
  [
    /`(\w+)` on line (\d+) then uses its fallback, `(.*?)`/,
    ({ allCalls }, method, line, value) =>
      allCalls.some(
        (it) =>
          it.line === Number(line) &&
          it.method === method &&
          it.before === "None" &&
          it.result === value,
      ),
  ],
  [/ gets `(.*?)`/, ({ allCalls }, value) => allCalls.some(({ result }) => result === value)],
  [/returns the array `(.*?)`/, ({ calls }, value) => calls[0].result === value],
  [
    /prints `([^`]*)`, which your choice leaves out/,
    ({ printed, chosen }, line) => countOf(line, printed) > 0 && countOf(line, chosen) === 0,
  ],
  [
    /has `([^`]*)`, which is never printed/,
    ({ printed, chosen }, line) => countOf(line, printed) === 0 && countOf(line, chosen) > 0,
  ],
  [
    /prints `([^`]*)` (\w+), not (\w+)\./,
    ({ printed, chosen }, line, real, imagined) =>
      countOf(line, printed) === TIMES[real] && countOf(line, chosen) === TIMES[imagined],
  ],
  [
    /(?:prints|is) `([^`]*)`,? where your choice has `([^`]*)`/,
    ({ printed, chosen }, real, imagined) =>
      real !== imagined && countOf(real, printed) > 0 && countOf(imagined, chosen) > 0,
  ],
];

describe.each([
  ["question", 1000],
  ["seed", 500],
])("the replies to every choice of the first %ss", { timeout: 60_000 }, (kind, count) => {
  const questions = Array.from({ length: count }, (_, number) => questionWith({ kind, number }));
  const replies = [];

  beforeAll(async () => {
    for (let first = 0; first < count; first += 50) {
      const batch = questions.slice(first, first + 50);
      for (const [index, report] of (await reportsOf(batch)).entries()) {
        const question = batch[index];
        for (const choice of question.choices)
          replies.push({ question, choice, report, points: replyTo(choice, question, report) });
      }
    }
  }, 60_000);

  test("speak of each mistake that was made, or of two that were avoided", () => {
    for (const { question, choice, points } of replies) {
      const avoided = question.traps.slice(0, 2).map(({ belief }) => belief);
      const wanted = choice.beliefs.length > 0 ? choice.beliefs : avoided;
      expect(points.map(({ belief }) => belief).sort()).toEqual(wanted.toSorted());
    }
  });

  test("name a line where the mistake changes the output, and a step to start from", () => {
    for (const { question, choice, report, points } of replies) {
      if (choice.beliefs.length !== 1) continue;
      const [{ belief, place, text }] = points;
      const context = `${question.source}\n${text}`;
      const { output } = runAsBelieved(question.source, [belief], place?.line);
      expect(report[place?.start.among]?.[place.start.index], context).toBeDefined();
      expect(output, context).not.toBe(runAsBelieved(question.source, []).output);
      if (kind === "question") expect(output, context).toBe(choice.output);
    }
  });

  test("state only what the program does", () => {
    for (const { question, choice, points } of replies) {
      const { output, calls } = runAsBelieved(question.source, []);
      for (const { place, text } of points) {
        const facts = {
          code: question.source.split("\n")[place.line - 1],
          calls: calls.filter(({ line }) => line === place.line),
          allCalls: calls,
          printed: output,
          chosen: choice.output,
        };
        const broken = CLAIMS.filter(([pattern, isTrue]) => {
          const match = pattern.exec(text);
          return match && !isTrue(facts, ...match.slice(1));
        });
        const context = `${question.source}\nLine ${place.line}: ${text}`;
        expect(broken, context).toEqual([]);
        expect(text, context).not.toMatch(/`undefined`(?!, so it keeps)|undefined[^`]|``/);
        if (choice.beliefs.length > 0) expect(text, context).toMatch(/your choice|, not /i);
      }
    }
  });

  // Seeds know fewer beliefs, so their replies make fewer kinds of claim.
  if (kind === "seed") return;
  test("between them make every claim that is checked", () => {
    const texts = replies.flatMap(({ points }) => points.map(({ text }) => text));
    expect(CLAIMS.filter(([pattern]) => !texts.some((it) => pattern.test(it)))).toEqual([]);
    expect(texts.filter((text) => /\b(slot|fate|factory|belief)/i.test(text))).toEqual([]);
  });
});

test("where the run does not show the place, a reply gives the rule and names no line", async () => {
  const question = questionWith({ kind: "question", number: 0 });
  const choice = question.choices.find(({ beliefs }) => beliefs.length === 1);
  const [{ belief, place, text }] = replyTo(choice, question, await run(""));
  expect(place).toBeUndefined();
  expect(text).toContain(BELIEFS[belief].rule);
});

test("no rule or mistake uses the project's private words", () => {
  for (const belief of ALL_BELIEFS) {
    const { rule, mistake, topic } = BELIEFS[belief];
    expect([rule, mistake, topic].join(" ")).not.toMatch(/slot|fate|factory|belief|settled/i);
  }
});

test.each([
  ["a b", "b", "The program prints `a`, which your choice leaves out."],
  ["b", "b c", "Your choice has `c`, which is never printed."],
  ["a b a c", "a b c", "The program prints `a` twice, not once."],
  ["a b", "b a", "The program prints `a` where your choice has `b`."],
])("%j against the choice %j: %s", (printed, chosen, sentence) => {
  expect(firstDifference(printed.split(" "), chosen.split(" "))).toBe(sentence);
});

test("the lines to stress are those that the other output lacks", () => {
  expect(linesOnlyIn("a\nb\nc\nd", "b\nx\nd")).toEqual([0, 2]);
});
