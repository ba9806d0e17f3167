// What a reader's answers say of each belief.
import type { Answer, History } from "./answers.ts";
import { ALL_BELIEFS, type Belief } from "./beliefs.ts";
import { questionFor } from "./questions/question.ts";

export interface Standing {
  belief: Belief;
  status: "held" | "open" | "settled";
  /** For each of the latest answers that bear on it, oldest first: whether it was chosen. */
  recent: boolean[];
  /** Whether a chapter's prediction showed it. */
  inChapter: boolean;
}

/** Each answer's question has to be generated again, so the oldest are left out. */
const ANSWERS_READ = 160;
const RECENT = 5;
/** Right answers in a row that settle a belief. */
const TO_SETTLE = { neverShown: 2, shown: 3 };

/** An answer that follows some other belief says nothing of this one: the reader may hold both. */
function evidence(belief: Belief, answers: Answer[]): boolean[] {
  return answers.flatMap(({ seed, output, right }) => {
    const choice = questionFor(seed).choices.find((each) => each.belief === belief);
    if (!choice) return [];
    if (right) return [false];
    return choice.output === output ? [true] : [];
  });
}

function statusOf(recent: boolean[], inChapter: boolean): Standing["status"] {
  const chosen = recent.filter(Boolean).length;
  const rightInARow = recent.length - 1 - recent.lastIndexOf(true);
  if (rightInARow >= (inChapter || chosen > 0 ? TO_SETTLE.shown : TO_SETTLE.neverShown))
    return "settled";
  // Once may be a slip.
  return chosen >= 2 && chosen > recent.length / 2 ? "held" : "open";
}

export function standingsOf({ answers, shownInChapters }: History): Standing[] {
  return ALL_BELIEFS.map((belief) => {
    const recent = evidence(belief, answers.slice(-ANSWERS_READ)).slice(-RECENT);
    const inChapter = shownInChapters.includes(belief);
    return { belief, status: statusOf(recent, inChapter), recent, inChapter };
  });
}

/** Shown, here or in a chapter, and not settled since. */
export function isSuspected({ status, recent, inChapter }: Standing): boolean {
  return status !== "settled" && (inChapter || recent.includes(true));
}
