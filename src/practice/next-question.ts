// Chooses what to ask. It weighs all four programs of a number's set, and never learns which of them
// the number shows. If it did, a reader who kept missing eager calls would get more of them, and the
// longest output would then be right too often.
import type { History } from "./answers.ts";
import type { QuestionId } from "./ids.ts";
import type { Question } from "./question.ts";
import { setFor, type QuestionSet } from "./questions/generate.ts";
import { roundAt } from "./round.ts";
import { isSuspected, standingsOf, type Standing } from "./standings.ts";

const CANDIDATES = 64;
const WORTH = { suspected: 8, unasked: 4, held: 1.5, open: 1, settled: 0.25 };
/** A round opens with a program of at most this many lines, if one is on offer. */
const GENTLE_LINES = 12;

function isLong({ source }: Question): boolean {
  return source.split("\n").length > GENTLE_LINES;
}

function worthOf(standing: Standing): number {
  const { status, recent } = standing;
  if (status !== "open") return WORTH[status];
  if (isSuspected(standing)) return WORTH.suspected;
  return recent.length === 0 ? WORTH.unasked : WORTH.open;
}

function scorerFor(history: History): (set: QuestionSet) => number {
  const standings = standingsOf(history);
  const worths = new Map(standings.map((standing) => [standing.belief, worthOf(standing)]));
  const suspected = standings.filter(isSuspected).map(({ belief }) => belief);
  const { answers } = roundAt(history, history.answers.length);
  const puzzlesAsked = answers.map(({ id }) =>
    id.kind === "question" ? setFor(id.number).puzzles : [],
  );
  // The same puzzle twice running feels most like a repeat, so the last question counts three times.
  const justAsked = puzzlesAsked.at(-1) ?? [];
  const puzzlesSoFar = [...puzzlesAsked.flat(), ...justAsked, ...justAsked];

  return ({ questions, puzzles, alsoAffectedBy }) => {
    if (answers.length === 0 && questions.some(isLong)) return 0;
    const worth = questions
      .flatMap(({ traps }) => traps)
      .reduce((sum, { belief }) => sum + (worths.get(belief) ?? 0), 0);
    const repeats = puzzlesSoFar.filter((puzzle) => puzzles.includes(puzzle)).length;
    // A wrong answer would be put down to one belief, when it may well come from another.
    const isAmbiguous = alsoAffectedBy.some((belief) => suspected.includes(belief));
    return worth / (1 + repeats) / (isAmbiguous ? 4 : 1);
  };
}

/** Of some new questions within the first `chapters`, the one with most to tell about this reader. */
export function nextQuestion(
  history: History,
  chapters: number,
  drawNumber: () => number,
): QuestionId {
  const scoreOf = scorerFor(history);
  const answered = new Set(
    history.answers.flatMap(({ id }) => (id.kind === "question" ? [id.number] : [])),
  );
  const candidates: { number: number; score: number }[] = [];
  while (candidates.length < CANDIDATES) {
    const number = drawNumber();
    const set = setFor(number);
    if (set.chapters <= chapters && !answered.has(number))
      candidates.push({ number, score: scoreOf(set) });
  }
  const { number } = candidates.reduce((best, other) => (other.score > best.score ? other : best));
  return { kind: "question", number };
}
