import type { Case } from "./case.ts";

// What a lesson's check.ts imports, as "option-defaults/check".

export { show, type Case, type Spy } from "./case.ts";

export type Requirement<Answer> = (answer: Answer, t: Case<Answer>) => void | Promise<void>;

export interface Check<Answer = Record<string, unknown>> {
  exports: string[];
  requirements: Record<string, Requirement<Answer>>;
}

/** Declares what an answer must export, and each requirement under the title the reader sees. */
export function check<Answer>(
  exports: (keyof Answer & string)[],
  requirements: Record<string, Requirement<Answer>>,
): Check<Answer> {
  return { exports, requirements };
}
