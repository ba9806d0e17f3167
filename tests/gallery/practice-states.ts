// The states of practice that need a question from its generator.
import { expect } from "@playwright/test";
import { labOf } from "../../src/practice/ids.ts";
import { numberedQuestion } from "../../src/practice/questions/generate.ts";
import type { Reader } from "./reader.ts";

function choiceWith(mistakes: number, number: number) {
  return numberedQuestion(number).choices.findIndex(({ beliefs }) => beliefs.length === mistakes);
}

function answering(number: number, mistakes: number) {
  return async (reader: Reader) => {
    await reader.open(`/practice/#question/${number}`);
    await reader.choose("[data-question]", choiceWith(mistakes, number));
  };
}

/** The end of a round with this many mistakes in each question. */
function ending(mistakes: number[]) {
  return async (reader: Reader) => {
    await reader.hasSaved(
      mistakes.map((count, number) => {
        const { output } = numberedQuestion(number).choices[choiceWith(count, number)];
        const lab = labOf({ kind: "question", number });
        return { lab, field: "choice", value: { output, right: count === 0 } };
      }),
    );
    await reader.open("/practice/");
    await reader.waitFor(/You got/);
  };
}

export const PRACTICE_STATES = {
  "practice, right answer": answering(15, 0),
  "practice, two mistakes": answering(15, 2),
  "practice, stepping": async (reader: Reader) => {
    await answering(15, 1)(reader);
    await reader.press(/Step through/);
    await expect(reader.page.getByRole("button", { name: "Next", exact: true })).toBeFocused();
  },
  "practice, full score": ending([0, 0, 0, 0, 0, 0, 0, 0]),
  "practice, low score": ending([1, 2, 0, 1, 2, 1, 0, 2]),
};
