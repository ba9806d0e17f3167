// An answer is saved as a prediction's choice is, under an id that names its question.
import type { Entry } from "../storage/format.ts";
import type { Belief, PredictionBeliefs } from "./beliefs.ts";
import { idInLab, type QuestionId } from "./ids.ts";
import { questionWith } from "./look-up.ts";

export interface Answer {
  id: QuestionId;
  output: string;
  /** As the run found it. */
  right: boolean;
}

/** All that practice knows of a reader's beliefs. */
export interface History {
  /** Oldest first. */
  answers: Answer[];
  shownInChapters: Belief[];
}

export function isAnswer({ lab, field }: Entry): boolean {
  return field === "choice" && idInLab(lab) !== undefined;
}

/** The beliefs behind a wrong answer. An output that the question never offered has none. */
export function beliefsBehind({ id, output, right }: Answer): Belief[] {
  if (right) return [];
  return questionWith(id).choices.find((choice) => choice.output === output)?.beliefs ?? [];
}

export function historyIn(entries: Entry[], predictions: PredictionBeliefs): History {
  const choices = entries.filter((entry) => entry.field === "choice").sort((a, b) => a.at - b.at);
  return {
    answers: choices.flatMap(({ lab, value }) => {
      const id = idInLab(lab);
      return id ? [{ id, ...value }] : [];
    }),
    shownInChapters: Object.entries(predictions).flatMap(([id, beliefs]) => {
      const chosen = choices.find(({ lab }) => lab === id)?.value.output;
      return Object.entries(beliefs).flatMap(([output, belief]) =>
        output === chosen ? [belief] : [],
      );
    }),
  };
}
