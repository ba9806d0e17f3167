// A round is each run of eight answers, so there is nothing to save but the answers.
import type { History } from "./answers.ts";
import { beliefsOffered, questionFor, type Question } from "./questions/question.ts";
import { isSuspected, standingsOf, type Standing } from "./standings.ts";

export const ROUND_LENGTH = 8;
const CANDIDATES = 32;
const WORTH = { suspected: 4, open: 2, settled: 0.25 };
/** What a round's first question gains by being a single call. */
const GENTLE_START = 3;

export function endsRound(answerCount: number): boolean {
  return answerCount > 0 && answerCount % ROUND_LENGTH === 0;
}

/** Of some new questions, the one that has most to tell about this reader. */
export function nextSeed(history: History, drawSeed: () => number): number {
  const { answers } = history;
  const standings = standingsOf(history);
  const thisRound = answers
    .slice(answers.length - (answers.length % ROUND_LENGTH))
    .map(({ seed }) => questionFor(seed));
  const offeredSoFar = thisRound.flatMap(beliefsOffered);

  // Worth falls with each asking, so that one belief cannot take the whole round.
  function worthOf(standing: Standing): number {
    const kind = standing.status === "settled" ? "settled" : "open";
    const askings = offeredSoFar.filter((belief) => belief === standing.belief).length;
    return WORTH[isSuspected(standing) ? "suspected" : kind] / (1 + askings);
  }

  function scoreOf(question: Question): number {
    const offered = standings.filter(({ belief }) => beliefsOffered(question).includes(belief));
    // A reader will choose a belief that they hold, and that says nothing of the others.
    const held = offered.filter(({ status }) => status === "held");
    const worth = (held.length > 0 ? held : offered).reduce((sum, it) => sum + worthOf(it), 0);
    if (thisRound.length === 0 && question.shape === "one call") return worth * GENTLE_START;
    // For variety: neither one shape nor the questions with four choices should win every time.
    const alike = thisRound.filter(({ shape }) => shape === question.shape).length;
    return worth / Math.sqrt((offered.length - 1) * (1 + alike / 2));
  }

  const answered = new Set(answers.map(({ seed }) => seed));
  const candidates: { seed: number; score: number }[] = [];
  while (candidates.length < CANDIDATES) {
    const seed = drawSeed();
    if (!answered.has(seed)) candidates.push({ seed, score: scoreOf(questionFor(seed)) });
  }
  return candidates.reduce((best, other) => (other.score > best.score ? other : best)).seed;
}
