import { hashOf, type QuestionId } from "./ids.ts";
import type { Question } from "./question.ts";
import { numberedQuestion } from "./questions/generate.ts";
import { questionFor } from "./seeds/question.ts";

/** A seed's program is not in parts, so each of its traps is the whole program. */
function seedQuestion(seed: number): Question {
  const { source, choices } = questionFor(seed);
  const span = { start: 0, end: source.length };
  const printed = choices.flatMap(({ output, belief }) => (belief ? [] : output.split("\n")));
  return {
    source,
    choices: choices.map(({ output, belief }) => ({ output, beliefs: belief ? [belief] : [] })),
    traps: choices.flatMap(({ output, belief }) =>
      belief ? [{ belief, span, printed, expected: output.split("\n") }] : [],
    ),
  };
}

const GENERATORS = { question: numberedQuestion, seed: seedQuestion };
const generated = new Map<string, Question>();

/** The question that a link or a saved answer names. It is the same object each time. */
export function questionWith(id: QuestionId): Question {
  const question = generated.get(hashOf(id)) ?? GENERATORS[id.kind](id.number);
  generated.set(hashOf(id), question);
  return question;
}
