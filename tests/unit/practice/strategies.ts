// Ways to answer without reading the program. Each gives a score to one output among four.
import { diffArrays } from "diff";

const linesOf = (output) => output.split("\n");
const wordsOf = (output) => output.split(/\W+/);
const sum = (values) => values.reduce((a, b) => a + b, 0);
const countIn = (items, test) => items.filter(test).length;

function distance(a, b) {
  return sum(diffArrays(a, b).map(({ added, removed, count }) => (added || removed ? count : 0)));
}

const containsLinesOf = (a, b) => linesOf(b).every((line) => linesOf(a).includes(line));
const matches = (pattern) => (output) => output.match(pattern)?.length ?? 0;
const sharers = (part) => (output, all) => countIn(all, (other) => part(other) === part(output));

const MEASURES = {
  position: (output, all) => all.indexOf(output),
  "distance to the others, in lines": (output, all) =>
    sum(all.map((other) => distance(linesOf(output), linesOf(other)))),
  "distance to the others, in words": (output, all) =>
    sum(all.map((other) => distance(wordsOf(output), wordsOf(other)))),
  "votes, line by line": (output, all) =>
    sum(linesOf(output).map((line, at) => countIn(all, (other) => linesOf(other)[at] === line))),
  "votes for its lines, wherever they are": (output, all) =>
    sum(linesOf(output).map((line) => countIn(all, (other) => linesOf(other).includes(line)))),
  characters: (output) => output.length,
  lines: (output) => linesOf(output).length,
  "repeated lines": (output) => linesOf(output).length - new Set(linesOf(output)).size,
  "alphabetical order": (output, all) => all.toSorted().indexOf(output),
  "choices with its first line": sharers((output) => linesOf(output)[0]),
  "choices with its last line": sharers((output) => linesOf(output).at(-1)),
  "choices that it contains": (output, all) => countIn(all, (it) => containsLinesOf(output, it)),
  "choices that contain it": (output, all) => countIn(all, (it) => containsLinesOf(it, output)),
  "error lines": matches(/unavailable|error/gi),
  "lines that log work": matches(/^\w+ing /gm),
  None: matches(/None/g),
  Some: matches(/Some/g),
  true: matches(/true/g),
  zeros: matches(/\b0\b/g),
  "empty arrays": matches(/\[\]/g),
};

/** For every measure: take the choice that is lowest by it, second, third, or highest. */
export const STRATEGIES = Object.entries(MEASURES).flatMap(([name, measure]) =>
  [0, 1, 2, 3].map((rank) => ({ name: `${name}, rank ${rank + 1}`, measure, rank })),
);

/** The indexes of the choices that a strategy draws lots among. */
export function picksOf({ rank }, sizes) {
  const size = sizes.toSorted((a, b) => a - b)[rank];
  return [...sizes.keys()].filter((index) => sizes[index] === size);
}

export function sizesOf(measure, { choices }) {
  const outputs = choices.map(({ output }) => output);
  return outputs.map((output) => measure(output, outputs));
}

/** The percentage of these questions that each strategy gets right, best first. */
export function scoresOn(questions) {
  const sizes = new Map(
    Object.values(MEASURES).map((measure) => [
      measure,
      questions.map((it) => sizesOf(measure, it)),
    ]),
  );
  return STRATEGIES.map((strategy) => {
    const shares = questions.map(({ choices }, index) => {
      const picks = picksOf(strategy, sizes.get(strategy.measure)[index]);
      return countIn(picks, (pick) => choices[pick].beliefs.length === 0) / picks.length;
    });
    return { name: strategy.name, percent: (100 * sum(shares)) / questions.length };
  }).sort((a, b) => b.percent - a.percent);
}
