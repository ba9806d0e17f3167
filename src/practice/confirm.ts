import type { Report } from "../report/types.ts";
import type { Choice, Question } from "./question.ts";

/**
 * The choice that a real run printed. There is none if the run failed, or if it printed what the
 * question puts down to a mistake: such a question cannot be marked truthfully.
 */
export function rightChoice({ choices }: Question, { state, logs }: Report): Choice | undefined {
  if (state !== "done") return undefined;
  const printed = logs.map(({ text }) => text).join("\n");
  return choices.find(({ output, beliefs }) => output === printed && beliefs.length === 0);
}
