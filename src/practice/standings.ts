// What a reader's answers say of each belief.
import { beliefsBehind, type Answer, type History } from "./answers.ts";
import { ALL_BELIEFS, type Belief } from "./beliefs.ts";
import { questionWith } from "./look-up.ts";

/** `half-right` is right about this belief, and wrong about the other half of the question. */
export type Evidence = "wrong" | "half-right" | "right";

export interface Standing {
  belief: Belief;
  status: "held" | "open" | "settled";
  /** From the latest answers that bear on it, oldest first. */
  recent: Evidence[];
  /** Whether a chapter's prediction showed it. */
  inChapter: boolean;
}

/** Each answer's question has to be generated again, so the oldest are left out. */
const ANSWERS_READ = 160;
const RECENT = 5;
/** Right answers that settle a belief. */
const TO_SETTLE = { neverShown: 2, shown: 3 };

function evidenceIn(answer: Answer): [Belief, Evidence][] {
  const offered = questionWith(answer.id).traps.map(({ belief }) => belief);
  if (answer.right) return offered.map((belief) => [belief, "right"]);
  const chosen = beliefsBehind(answer);
  // A seed's choices show one belief each, so a reader who holds two has to leave one out.
  if (answer.id.kind === "seed" || chosen.length === 0)
    return chosen.map((belief) => [belief, "wrong"]);
  return offered.map((belief) => [belief, chosen.includes(belief) ? "wrong" : "half-right"]);
}

export function timesWrong(recent: Evidence[]): number {
  return recent.filter((evidence) => evidence === "wrong").length;
}

export function sinceLastWrong(recent: Evidence[]): Evidence[] {
  return recent.slice(recent.lastIndexOf("wrong") + 1);
}

function statusOf(recent: Evidence[], inChapter: boolean): Standing["status"] {
  const wrong = timesWrong(recent);
  // A guess gets half a question right every other time, so only whole answers can settle it.
  const right = sinceLastWrong(recent).filter((evidence) => evidence === "right").length;
  if (right >= (inChapter || wrong > 0 ? TO_SETTLE.shown : TO_SETTLE.neverShown)) return "settled";
  // Once may be a slip.
  return wrong >= 2 && wrong > recent.length / 2 ? "held" : "open";
}

export function standingsOf({ answers, shownInChapters }: History): Standing[] {
  const allEvidence = answers.slice(-ANSWERS_READ).flatMap(evidenceIn);
  return ALL_BELIEFS.map((belief) => {
    const recent = allEvidence
      .filter(([about]) => about === belief)
      .map(([, evidence]) => evidence)
      .slice(-RECENT);
    const inChapter = shownInChapters.includes(belief);
    return { belief, status: statusOf(recent, inChapter), recent, inChapter };
  });
}

/** Shown, here or in a chapter, and not settled since. */
export function isSuspected({ status, recent, inChapter }: Standing): boolean {
  return status !== "settled" && (inChapter || recent.includes("wrong"));
}
