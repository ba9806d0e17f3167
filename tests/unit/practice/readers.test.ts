import { describe, expect, test } from "vitest";
import { historyIn } from "../../../src/practice/answers.ts";
import { ALL_BELIEFS } from "../../../src/practice/beliefs.ts";
import { beliefsOffered, questionFor } from "../../../src/practice/questions/question.ts";
import { seededRandom } from "../../../src/practice/questions/random.ts";
import { nextSeed, ROUND_LENGTH } from "../../../src/practice/round.ts";
import { HASH_PREFIX, seedAfter } from "../../../src/practice/seeds.ts";
import { standingsOf } from "../../../src/practice/standings.ts";
import { conclusionOf, groundsOf } from "../../../src/practice/views/wording.ts";

/** Readers draw on one pool of seeds, so that each question is generated once. */
const POOL = 3000;
const READERS = 200;

function answer(seed, belief) {
  const { choices } = questionFor(seed);
  const choice = choices.find((it) => it.belief === belief) ?? choices.find((it) => !it.belief);
  return { seed, output: choice.output, right: !choice.belief };
}

/** `slips` is how many times in 100 the reader picks a choice at random instead. */
function practise(reader, { belief, rounds = 2, slips = 0, answers = [], shownInChapters = [] }) {
  const random = seededRandom(reader);
  const history = { answers: [...answers], shownInChapters };
  for (let turn = 0; turn < rounds * ROUND_LENGTH; turn++) {
    const seed = nextSeed(history, () => random.below(POOL));
    const slipped = random.below(100) < slips;
    history.answers.push(
      answer(seed, slipped ? random.pick(questionFor(seed).choices).belief : belief),
    );
  }
  return history;
}

const readers = (options, count = READERS) =>
  Array.from({ length: count }, (_, reader) => practise(reader, options));
const named = (history) =>
  standingsOf(history).flatMap(({ belief, status }) => (status === "held" ? belief : []));
const percent = (histories, test) => (100 * histories.filter(test).length) / histories.length;

describe.each([0, 10])("readers who answer %i in 100 at random", { timeout: 60_000 }, (slips) => {
  test.each(ALL_BELIEFS)("two rounds name %s, and no other belief", (belief) => {
    const rate = percent(readers({ belief, slips }), (it) => named(it).join() === belief);
    expect(rate).toBeGreaterThanOrEqual(95);
  });

  test("one who holds no belief has none named", () => {
    const histories = readers({ slips });
    expect(percent(histories, (it) => named(it).length === 0)).toBeGreaterThanOrEqual(95);
  });
});

test("a reader who is always right is told that they show no mistaken belief", () => {
  const conclusions = readers({}).map((history) => conclusionOf(standingsOf(history)));
  expect(new Set(conclusions)).toEqual(
    new Set(["Your answers show no mistaken belief. All are settled."]),
  );
});

describe.each(ALL_BELIEFS)("%s", (belief) => {
  const askings = (histories, from = 0) =>
    histories
      .flatMap(({ answers }) => answers.slice(from))
      .filter(({ seed }) => beliefsOffered(questionFor(seed)).includes(belief)).length;

  test("is asked about more after it is shown, in a chapter or here", () => {
    const usual = askings(readers({ rounds: 1 }, 30));
    expect(askings(readers({ rounds: 1, shownInChapters: [belief] }, 30))).toBeGreaterThan(usual);
    expect(askings(readers({ belief }, 30), ROUND_LENGTH)).toBeGreaterThan(
      askings(readers({}, 30), ROUND_LENGTH),
    );
  });

  test("is settled by a round of right answers", () => {
    const { answers } = practise(1, { belief });
    const standings = standingsOf(practise(2, { answers, rounds: 1 }));
    expect(standings.find((it) => it.belief === belief).status).toBe("settled");
  });
});

test.each([
  ["", false, "open", "No recent answer here says anything about this."],
  ["r", false, "open", "Right in your one answer on this."],
  ["rr", false, "settled", "Right in your last 2 answers on this."],
  [
    "rr",
    true,
    "open",
    "Right in your last 2 answers on this. You made this mistake in a chapter’s prediction.",
  ],
  ["w", false, "open", "Wrong in your one answer on this."],
  ["ww", false, "held", "Wrong in your last 2 answers on this."],
  ["wwwrr", false, "held", "Wrong in 3 of your last 5 answers on this."],
  ["wwrr", false, "open", "Wrong in 2 of your last 4 answers on this."],
  ["wwwrrr", false, "settled", "Right in your last 3 answers on this."],
  ["ooo", false, "open", "No recent answer here says anything about this."],
])(
  "answers %j (right, wrong, other), in a chapter: %s, are %s",
  (marks, inChapter, status, grounds) => {
    const belief = "overwrites";
    const seeds = [...Array(100).keys()].filter((it) =>
      beliefsOffered(questionFor(it)).includes(belief),
    );
    const answers = [...marks].map((mark, index) => {
      const other = beliefsOffered(questionFor(seeds[index])).find((it) => it !== belief);
      return answer(seeds[index], { w: belief, o: other }[mark]);
    });
    const standings = standingsOf({ answers, shownInChapters: inChapter ? [belief] : [] });
    const standing = standings.find((it) => it.belief === belief);
    expect([standing.status, groundsOf(standing)]).toEqual([status, grounds]);
  },
);

test("a question is not asked twice", () => {
  const seeds = practise(1, { rounds: 10 }).answers.map(({ seed }) => seed);
  expect(new Set(seeds).size).toBe(seeds.length);
});

test("saved choices become answers in the order they were made, and beliefs shown in chapters", () => {
  const choice = (lab, at, output) => ({
    lab,
    at,
    field: "choice",
    value: { output, right: false },
  });
  const entries = [
    choice("practice/7", 3, "late"),
    choice("practice/9", 1, "early"),
    choice("practice/nine", 2, "no seed"),
    choice("or/avatar", 4, "a"),
    choice("or/printer", 5, "constructor"),
  ];
  const predictions = {
    "or/avatar": { a: "overwrites", b: "refreshes" },
    "or/printer": { a: "factory-runs" },
  };
  expect(historyIn(entries, predictions)).toEqual({
    answers: [
      { seed: 9, output: "early", right: false },
      { seed: 7, output: "late", right: false },
    ],
    shownInChapters: ["overwrites"],
  });
});

test("a seed is a whole number of 32 bits", () => {
  const seedOf = (text) => seedAfter(HASH_PREFIX, `#seed/${text}`);
  expect(["0", "007", "4294967295"].map(seedOf)).toEqual([0, 7, 4294967295]);
  for (const text of ["", "-1", "1.5", "1e3", "4294967296", "ten"])
    expect(seedOf(text)).toBeUndefined();
});
