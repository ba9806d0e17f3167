// Simulated readers. Each is a function from a question to the choice that they make.
import { questionWith } from "../../../src/practice/look-up.ts";
import { nextQuestion } from "../../../src/practice/next-question.ts";
import { seededRandom } from "../../../src/practice/random.ts";
import { ALL_CHAPTERS } from "../../../src/practice/reach.ts";
import { ROUND_LENGTH } from "../../../src/practice/round.ts";
import { outputAsBelieved } from "./as-believed.ts";

export const guessing = ({ choices }, random) => random.pick(choices);

const expectations = new Map();

/**
 * Works the program out with these beliefs, and does not look at what each choice stands for.
 * If that output is not on offer, takes a choice that has most of its lines.
 */
export function believing(...beliefs) {
  return ({ source, choices }, random) => {
    if (beliefs.length === 0) return choices.find((choice) => choice.beliefs.length === 0);
    const key = `${beliefs}\n${source}`;
    if (!expectations.has(key)) expectations.set(key, outputAsBelieved(source, ...beliefs));
    const expected = expectations.get(key);
    const likeness = ({ output }) =>
      output === expected
        ? Infinity
        : output.split("\n").filter((line) => expected.split("\n").includes(line)).length;
    const best = Math.max(...choices.map(likeness));
    return random.pick(choices.filter((choice) => likeness(choice) === best));
  };
}

/** Guesses this many times in 100. */
export function slipping(reader, slips) {
  return (question, random) => (random.below(100) < slips ? guessing : reader)(question, random);
}

export function answerTo(id, { output, beliefs }) {
  return { id, output, right: beliefs.length === 0 };
}

/** Plays rounds as the page would deal them, from the first `pool` numbers. */
export function practise(reader, seed, options = {}) {
  const { rounds = 1, chapters = ALL_CHAPTERS, pool = 2 ** 32 } = options;
  const { answers = [], shownInChapters = [] } = options;
  const random = seededRandom(seed);
  const history = { answers: [...answers], shownInChapters };
  for (let turn = 0; turn < rounds * ROUND_LENGTH; turn++) {
    const id = nextQuestion(history, chapters, () => random.below(pool));
    history.answers.push(answerTo(id, reader(questionWith(id), random)));
  }
  return history;
}
