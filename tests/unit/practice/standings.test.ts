import { expect, test } from "vitest";
import { historyIn, isAnswer } from "../../../src/practice/answers.ts";
import { hashOf, idInHash, idInLab, labOf } from "../../../src/practice/ids.ts";
import { questionWith } from "../../../src/practice/look-up.ts";
import { nextStepAfter } from "../../../src/practice/next-step.ts";
import { chaptersReached } from "../../../src/practice/reach.ts";
import { missesIn, roundAt } from "../../../src/practice/round.ts";
import { standingsOf } from "../../../src/practice/standings.ts";
import { conclusionOf, groundsOf } from "../../../src/practice/views/wording.ts";
import { answerTo } from "./readers.ts";

const BELIEF = "overwrites";

/** Answers to questions that offer `belief`: r is right, w chooses it, and o chooses another. */
function answersOf(kind, letters, belief = BELIEF) {
  const ids = Array.from({ length: 300 }, (_, number) => ({ kind, number })).filter((id) =>
    questionWith(id).traps.some((trap) => trap.belief === belief),
  );
  const TESTS = {
    r: ({ beliefs }) => beliefs.length === 0,
    w: ({ beliefs }) => beliefs.join() === belief,
    o: ({ beliefs }) => beliefs.length === 1 && beliefs[0] !== belief,
  };
  return [...letters].map((letter, index) =>
    answerTo(ids[index], questionWith(ids[index]).choices.find(TESTS[letter])),
  );
}

function standingAfter(answers, inChapter = false) {
  const standings = standingsOf({ answers, shownInChapters: inChapter ? [BELIEF] : [] });
  const standing = standings.find(({ belief }) => belief === BELIEF);
  return [standing.status, groundsOf(standing)];
}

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
])(
  "answers %j, in a chapter: %s, are %s from either generator",
  (letters, inChapter, ...wanted) => {
    expect(standingAfter(answersOf("seed", letters), inChapter)).toEqual(wanted);
    expect(standingAfter(answersOf("question", letters), inChapter)).toEqual(wanted);
  },
);

test("another mistake says nothing in a seed, and is half right in a question", () => {
  expect(standingAfter(answersOf("seed", "ooo"))).toEqual([
    "open",
    "No recent answer here says anything about this.",
  ]);
  expect(standingAfter(answersOf("question", "ooo"))).toEqual([
    "open",
    "Right in your last 3 answers on this.",
  ]);
});

test("old and new answers count together", () => {
  const answers = [...answersOf("seed", "w"), ...answersOf("question", "w")];
  expect(standingAfter(answers)[0]).toBe("held");
  expect(conclusionOf(standingsOf({ answers, shownInChapters: [] }))).toBe(
    "Of 16 topics, 1 is worth rereading. It is too soon to tell about the rest.",
  );
});

test("a saved output that its question never offered says nothing", () => {
  const answers = answersOf("question", "ww").map((answer) => ({ ...answer, output: "edited" }));
  expect(standingAfter(answers)[1]).toBe("No recent answer here says anything about this.");
});

test.each([
  ["rrrrrrrr", 6, { kind: "round", after: "full-score" }, []],
  ["rrrrrrrr", 4, { kind: "chapter", number: 5 }, []],
  ["rrwrrrrr", 6, { kind: "round", after: "slips" }, [3]],
  ["rwrrwrrr", 6, { kind: "reread", belief: BELIEF, because: "repeated" }, [2, 5]],
  ["wwwwrrrr", 6, { kind: "reread", belief: BELIEF, because: "low-score" }, [1, 2, 3, 4]],
])("a round of %s within %i chapters leads to %j", (letters, chapters, step, positions) => {
  const history = { answers: answersOf("question", letters), shownInChapters: [] };
  const round = roundAt(history, 0);
  expect(nextStepAfter(round, history, chapters)).toEqual(step);
  expect(missesIn(round).flatMap((miss) => miss.positions)).toEqual(positions);
});

const choice = (lab, at = 0, output = "") => ({
  lab,
  at,
  field: "choice",
  value: { output, right: false },
});

test("saved choices become answers in the order they were made, and beliefs shown in chapters", () => {
  const entries = [
    choice("practice-question/7", 3, "late"),
    choice("practice/7", 1, "early"),
    choice("practice/nine", 2, "no seed"),
    choice("or/avatar", 4, "a"),
    choice("or/printer", 5, "constructor"),
  ];
  const predictions = {
    "or/avatar": { a: "overwrites", b: "refreshes" },
    "or/printer": { a: "factory-runs" },
  };
  expect(entries.map(isAnswer)).toEqual([true, true, false, false, false]);
  expect(historyIn(entries, predictions)).toEqual({
    answers: [
      { id: { kind: "seed", number: 7 }, output: "early", right: false },
      { id: { kind: "question", number: 7 }, output: "late", right: false },
    ],
    shownInChapters: ["overwrites"],
  });
});

test.each([
  [[], 1],
  [["playground", "home/download-eager", "practice-question/1"], 1],
  [["option/muted", "or/avatar"], 2],
  [["or-else/ask-twice"], 3],
  [["async/login"], 6],
])("work in %j has reached chapter %i", (labs, chapter) => {
  const slugs = ["option", "or", "or-else", "four", "five", "six", "async"];
  expect(
    chaptersReached(
      labs.map((lab) => choice(lab)),
      slugs,
    ),
  ).toBe(chapter);
});

test.each([
  ["seed", "practice/7"],
  ["question", "practice-question/7"],
])("a %s is a whole number of 32 bits, and is saved as %s", (kind, lab) => {
  const numberIn = (text) => idInHash(`#${kind}/${text}`)?.number;
  expect(["0", "007", "4294967295"].map(numberIn)).toEqual([0, 7, 4294967295]);
  for (const text of ["", "-1", "1.5", "1e3", "4294967296", "ten"])
    expect(numberIn(text)).toBeUndefined();
  const id = { kind, number: 7 };
  expect([hashOf(id), labOf(id), idInLab(lab)]).toEqual([`#${kind}/7`, lab, id]);
});
