// The mistakes that a wrong choice can stand for. Readers never see the word "belief", or these names.

export interface BeliefText {
  /** What really happens. Backticks mark code. */
  rule: string;
  /** The mistake, worded to follow "you chose the output in which". */
  mistake: string;
  /** What the section that explains it is about, and where it is. */
  topic: string;
  path: string;
}

/** In the order that the course explains them. */
export const BELIEFS = {
  "falsy-absent": {
    rule: '`0` and `""` are real values, both to an Option and to `??`.',
    mistake: "a falsy value counts as missing",
    topic: "what counts as missing",
    path: "/option/#from-ordinary-javascript",
  },
  "unwrap-stores": {
    rule: "`unwrapOr` and `unwrapOrElse` give you the fallback without storing it.",
    mistake: "the Option still holds the fallback afterwards",
    topic: "what changes an Option",
    path: "/option/#an-option-is-a-slot",
  },
  "insert-keeps": {
    rule: "`insert` always stores its argument, even if the Option has a value.",
    mistake: "`insert` leaves the old value in place",
    topic: "filling an Option with insert",
    path: "/option/#an-option-is-a-slot",
  },
  "take-keeps": {
    rule: "`take` removes the value and leaves the Option empty.",
    mistake: "the value is still there after `take`",
    topic: "emptying an Option with take",
    path: "/option/#an-option-is-a-slot",
  },
  "or-stores": {
    rule: "`or` returns a new Option, and does not change the one that you call it on.",
    mistake: "`or` fills the Option that it is called on",
    topic: "choosing between two Options",
    path: "/or/#this-one-or-that-one",
  },
  "stops-at-empty": {
    rule: "When a fallback is empty too, a chain goes on to the next one.",
    mistake: "a chain gives up at an empty fallback",
    topic: "chains of fallbacks",
    path: "/or/#this-one-or-that-one",
  },
  "skips-argument": {
    rule: "The argument of `or`, `unwrapOr` or `getOrInsert` always runs, needed or not.",
    mistake: "an argument is skipped because the Option has a value",
    topic: "when arguments run",
    path: "/or/#arguments-come-first",
  },
  "factory-runs": {
    rule: "A callback that makes a fallback is called only if the Option is empty.",
    mistake: "a callback runs although the Option has a value",
    topic: "when callbacks run",
    path: "/or-else/#pass-a-function",
  },
  "arrow-defers": {
    rule: "An arrow function delays only the code that is written inside it.",
    mistake: "an arrow function delays a call on an earlier line",
    topic: "what an arrow function delays",
    path: "/or-else/#code-that-only-seems-lazy",
  },
  "or-else-stores": {
    rule: "`orElse` does not store its result, so an empty Option stays empty.",
    mistake: "`orElse` fills the Option that it is called on",
    topic: "calling orElse twice",
    path: "/or-else/#asking-twice",
  },
  "never-stores": {
    rule: "`getOrInsert` and `getOrInsertWith` store the fallback in an empty Option.",
    mistake: "the Option stays empty after a call that fills it",
    topic: "filling an empty Option",
    path: "/get-or-insert/#get-it-or-insert-it",
  },
  overwrites: {
    rule: "`getOrInsert` keeps a value that is already there.",
    mistake: "`getOrInsert` replaces the old value",
    topic: "what getOrInsert keeps",
    path: "/get-or-insert/#get-it-or-insert-it",
  },
  "gives-copy": {
    rule: "An Option gives you the very array that it holds, so a `push` lasts.",
    mistake: "a `push` changes only a copy of the Option’s array",
    topic: "changing the value in an Option",
    path: "/get-or-insert/#changing-the-value",
  },
  "remembers-failure": {
    rule: "If its callback throws, `getOrInsertWith` stores nothing and tries again next time.",
    mistake: "`getOrInsertWith` fails again without trying",
    topic: "callbacks that throw",
    path: "/get-or-insert-with/#when-the-factory-throws",
  },
  refreshes: {
    rule: "Once an Option has a value, `getOrInsertWith` never refreshes it.",
    mistake: "`getOrInsertWith` makes a fresh value although it has one",
    topic: "values that go out of date",
    path: "/get-or-insert-with/#refreshing-a-stored-value",
  },
  "pipes-keep-zero": {
    rule: "Unlike `??`, the `||` operator treats `0` as missing.",
    mistake: "`||` keeps a `0`",
    topic: "how || differs from ??",
    path: "/javascript/#what-counts-as-missing",
  },
} satisfies Record<string, BeliefText>;

export type Belief = keyof typeof BELIEFS;

export const ALL_BELIEFS = Object.keys(BELIEFS) as Belief[];

/** For each prediction of the chapters, the belief behind each output that has one. */
export type PredictionBeliefs = Record<string, Record<string, Belief>>;
