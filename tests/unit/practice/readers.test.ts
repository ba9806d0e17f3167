// Simulated readers play rounds. The figures that this prints are the ones in docs/practice.md.
import { describe, expect, test, vi } from "vitest";
import { ALL_BELIEFS } from "../../../src/practice/beliefs.ts";
import { questionWith } from "../../../src/practice/look-up.ts";
import { nextStepAfter, scoreOf } from "../../../src/practice/next-step.ts";
import { numberedQuestion, setFor } from "../../../src/practice/questions/generate.ts";
import { ALL_CHAPTERS } from "../../../src/practice/reach.ts";
import { ROUND_LENGTH, roundAt } from "../../../src/practice/round.ts";
import { standingsOf } from "../../../src/practice/standings.ts";
import { believing, guessing, practise, slipping } from "./readers.ts";
import { scoresOn } from "./strategies.ts";

// Readers draw on one pool of numbers, so that each set need be generated only once.
vi.mock("../../../src/practice/questions/generate.ts", async (original) => {
  const real = await original();
  const sets = [];
  return { ...real, setFor: (number) => (sets[number] ??= real.setFor(number)) };
});
vi.setConfig({ testTimeout: 60_000 });

const POOL = 20_000;

const play = (reader, count, options = {}) =>
  Array.from({ length: count }, (_, seed) => practise(reader, seed, { pool: POOL, ...options }));
const after = (rounds, history) => ({
  ...history,
  answers: history.answers.slice(0, rounds * ROUND_LENGTH),
});
const withStatus = (wanted, history) =>
  standingsOf(history).flatMap(({ belief, status }) => (status === wanted ? belief : []));
const named = (history) => withStatus("held", history);
const asked = (histories, from = 0) =>
  histories.flatMap(({ answers }) => answers.slice(from)).map(({ id }) => questionWith(id));

function percent(label, items, test) {
  const value = (100 * items.filter(test).length) / items.length;
  console.log(`${label}: ${value.toFixed(1)}% of ${items.length}`);
  return value;
}

describe("no strategy that ignores the program beats chance by 5 points", () => {
  const range = (first, step) =>
    Array.from({ length: 1000 }, (_, index) => numberedQuestion(first + index * step));
  const dealt = (reader, chapters) => asked(play(reader, 25, { rounds: 5, chapters }));

  test.each([
    ["numbers from 0", () => range(0, 1)],
    ["every 4,096th number from 1,000,000,000", () => range(1e9, 4096)],
    ["rounds of a reader who is always right", () => dealt(believing())],
    ["rounds of a reader who guesses", () => dealt(guessing)],
    ["rounds of a reader who misses eager calls", () => dealt(believing("skips-argument"))],
    ["rounds within chapter 1", () => dealt(guessing, 1)],
    ["rounds within chapters 1 to 3", () => dealt(believing("factory-runs"), 3)],
  ])("over 1,000 questions: %s", (label, questionsOf) => {
    const [{ name, percent }] = scoresOn(questionsOf());
    console.log(`${label}: the best is ${percent.toFixed(1)}%, by ${name}`);
    expect(percent, name).toBeLessThan(30);
  });

  test("although these strategies do beat the first generator", () => {
    const seeds = Array.from({ length: 200 }, (_, number) =>
      questionWith({ kind: "seed", number }),
    );
    expect(scoresOn(seeds)[0].percent).toBeGreaterThan(60);
  });
});

describe.each([0, 10])("readers who guess %i times in 100", (slips) => {
  const holding = (beliefs, count) =>
    play(slipping(believing(...beliefs), slips), count, { rounds: 3 }).map((history) => ({
      beliefs,
      history,
    }));
  const isFound =
    (rounds) =>
    ({ beliefs, history }) =>
      beliefs.every((belief) => named(after(rounds, history)).includes(belief));
  const isExact =
    (rounds) =>
    ({ beliefs, history }) =>
      named(after(rounds, history)).join() === beliefs.join();

  test("have their one belief named", () => {
    const readers = ALL_BELIEFS.flatMap((belief) => holding([belief], 25));
    expect(percent("found in 2 rounds", readers, isFound(2))).toBeGreaterThanOrEqual(95);
    expect(percent("and no other, in 2", readers, isExact(2))).toBeGreaterThanOrEqual(90);
    expect(percent("found in 3 rounds", readers, isFound(3))).toBeGreaterThanOrEqual(98);
    for (const belief of ALL_BELIEFS) {
      const holders = readers.filter(({ beliefs }) => beliefs.includes(belief));
      expect(holders.filter(isExact(3)).length, belief).toBeGreaterThanOrEqual(20);
    }
  });

  test("have both of two beliefs named", () => {
    const pairs = ALL_BELIEFS.flatMap((one, index) =>
      ALL_BELIEFS.slice(index + 1).map((other) => [one, other]),
    );
    const readers = pairs.flatMap((pair, index) =>
      [0, 1].map((copy) => ({
        beliefs: pair,
        history: practise(slipping(believing(...pair), slips), 2 * index + copy, {
          rounds: 3,
          pool: POOL,
        }),
      })),
    );
    expect(percent("both found in 2 rounds", readers, isFound(2))).toBeGreaterThanOrEqual(80);
    expect(percent("and no other, in 2", readers, isExact(2))).toBeGreaterThanOrEqual(75);
    expect(percent("both found in 3 rounds", readers, isFound(3))).toBeGreaterThanOrEqual(95);
  });

  test("have none named if they hold none", () => {
    const readers = holding([], 100);
    expect(percent("none named in 2 rounds", readers, isExact(2))).toBeGreaterThanOrEqual(90);
  });
});

test("a reader who only guesses is sent to read, and never told that all looks solid", () => {
  const histories = play(guessing, 200, { rounds: 2 });
  const rounds = histories.flatMap((history) =>
    [1, 2].map((count) => {
      const round = roundAt(history, (count - 1) * ROUND_LENGTH);
      return { round, step: nextStepAfter(round, after(count, history), ALL_CHAPTERS) };
    }),
  );
  const solid = histories.map((history) => withStatus("settled", history).length);
  console.log(`at most ${Math.max(...solid)} beliefs are settled after 2 rounds`);
  expect(percent("sent to read", rounds, ({ step }) => step.kind === "reread")).toBeGreaterThan(95);
  expect(rounds.filter(({ round }) => scoreOf(round) === ROUND_LENGTH)).toEqual([]);
  expect(Math.max(...solid)).toBeLessThan(ALL_BELIEFS.length / 2);
});

test("a reader who is always right has every belief settled in three rounds", () => {
  for (const history of play(believing(), 30, { rounds: 3 }))
    expect(withStatus("settled", history)).toEqual(ALL_BELIEFS);
});

describe.each(ALL_BELIEFS)("%s", (belief) => {
  const askings = (histories) =>
    asked(histories).filter(({ traps }) => traps.some((trap) => trap.belief === belief)).length;
  const inTwoRounds = (reader) => askings(play(reader, 8, { rounds: 2 }));

  test("is asked about more after it is shown, in a chapter or here", () => {
    const usual = askings(play(believing(), 8));
    expect(askings(play(believing(), 8, { shownInChapters: [belief] }))).toBeGreaterThan(usual);
    expect(inTwoRounds(believing(belief))).toBeGreaterThan(inTwoRounds(believing()));
  });

  test("is settled once the reader has learnt better", () => {
    const [{ answers }] = play(believing(belief), 1, { rounds: 2 });
    const [history] = play(believing(), 1, { answers, rounds: 2 });
    expect(withStatus("settled", history)).toContain(belief);
  });
});

test.each([1, 2, 3, 4, 5])("rounds within %i chapters stay within them", (chapters) => {
  const [{ answers }] = play(guessing, 1, { rounds: 5, chapters });
  expect(Math.max(...answers.map(({ id }) => setFor(id.number).chapters))).toBe(chapters);
});

test("a question is not asked twice", () => {
  const [{ answers }] = play(believing(), 1, { rounds: 10, pool: 300 });
  expect(new Set(answers.map(({ id }) => id.number)).size).toBe(answers.length);
});
