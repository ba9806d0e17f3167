// An answer is saved as a prediction's choice is, under the id `practice/<seed>`.
import type { Entry } from "../storage/format.ts";
import type { Belief, PredictionBeliefs } from "./beliefs.ts";
import { LAB_PREFIX, seedAfter } from "./seeds.ts";

export interface Answer {
  seed: number;
  output: string;
  /** As the run found it. */
  right: boolean;
}

/** All that practice knows of a reader. */
export interface History {
  /** Oldest first. */
  answers: Answer[];
  shownInChapters: Belief[];
}

export function isAnswer({ lab, field }: Entry): boolean {
  return field === "choice" && seedAfter(LAB_PREFIX, lab) !== undefined;
}

export function historyIn(entries: Entry[], predictions: PredictionBeliefs): History {
  const choices = entries.filter((entry) => entry.field === "choice").sort((a, b) => a.at - b.at);
  return {
    answers: choices.flatMap(({ lab, value }) => {
      const seed = seedAfter(LAB_PREFIX, lab);
      return seed === undefined ? [] : [{ seed, ...value }];
    }),
    shownInChapters: Object.entries(predictions).flatMap(([id, beliefs]) => {
      const chosen = choices.find(({ lab }) => lab === id)?.value.output;
      return Object.entries(beliefs).flatMap(([output, belief]) =>
        output === chosen ? [belief] : [],
      );
    }),
  };
}
