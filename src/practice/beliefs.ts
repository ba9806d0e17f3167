export interface BeliefText {
  /** The mistake, worded to follow "if". Backticks mark code. */
  claim: string;
  /** What really happens, in one sentence. */
  fact: string;
  /** The rest of the reply to somebody who chose it. */
  reason: string;
  /** What the section that mends it is about, and where it is. */
  topic: string;
  path: string;
}

export const BELIEFS = {
  "skips-argument": {
    claim: "an argument that is not needed is not evaluated",
    fact: "An argument is evaluated, needed or not.",
    reason: "That happens before the call, so the method has no chance to prevent it.",
    topic: "when arguments run",
    path: "/or/#arguments-come-first",
  },
  "factory-runs": {
    claim: "a factory always runs",
    fact: "A factory runs only if the slot is empty.",
    reason: "Passing a function does not call it, and a full slot has no need to.",
    topic: "factories",
    path: "/or-else/#pass-a-function",
  },
  "or-else-stores": {
    claim: "`orElse` stores its answer in the slot",
    fact: "`orElse` leaves the slot as it was.",
    reason: "It gives a new Option, so an empty slot is still empty afterwards.",
    topic: "asking twice",
    path: "/or-else/#asking-twice",
  },
  overwrites: {
    claim: "`getOrInsert` overwrites a value that is there",
    fact: "`getOrInsert` keeps a value that is there.",
    reason: "It fills only an empty slot. To overwrite, use `insert`.",
    topic: "filling a slot",
    path: "/get-or-insert/#get-it-or-insert-it",
  },
  refreshes: {
    claim: "`getOrInsertWith` refreshes the slot on every call",
    fact: "`getOrInsertWith` never refreshes a full slot.",
    reason: "It skips the factory and gives the value that the slot holds.",
    topic: "stale values",
    path: "/get-or-insert-with/#when-the-source-changes",
  },
  "arrow-defers": {
    claim: "an arrow round an earlier result, as in `() => early`, puts off the work",
    fact: "An arrow puts off only what is written inside it.",
    reason: "A call on an earlier line has run already. The arrow just hands over its result.",
    topic: "what an arrow puts off",
    path: "/or-else/#only-looking-lazy",
  },
  "falsy-absent": {
    claim: 'a falsy value, such as `0` or `""`, is absent',
    fact: '`0` and `""` are values, to an Option and to `??`.',
    reason: "It is `||` that treats them as missing.",
    topic: "what counts as absent",
    path: "/option/#from-ordinary-javascript",
  },
} satisfies Record<string, BeliefText>;

export type Belief = keyof typeof BELIEFS;

export const ALL_BELIEFS = Object.keys(BELIEFS) as Belief[];

/** For each prediction of the chapters, the belief behind each output that has one. */
export type PredictionBeliefs = Record<string, Record<string, Belief>>;
