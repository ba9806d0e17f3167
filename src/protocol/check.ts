import type { CaseAddress } from "./story.ts";

/** One of a task's rules. Backticks mark code. */
export interface Rule {
  id: string;
  words: string;
  /** Offered when the rule is broken, so it must be true whatever the reader wrote. */
  hint: string;
}

/** All that judging an answer takes. A lab holds it packed, and never looks inside. */
export interface CheckSources {
  /** The exercise's `check.ts`. */
  script: string;
  /** Its solution, which says what each case should do. */
  model: string;
  rules: Rule[];
}

/** What the search for a cause draws on. It is fetched only after a Check has failed. */
export interface KeptAnswers {
  right: string[];
  /** Each with what is true of any answer that behaves as it does. */
  wrong: { words: string; source: string }[];
}

export interface SearchRequest {
  failing: CaseAddress;
  kept: KeptAnswers;
  /** How long to go on trying changes. */
  milliseconds: number;
}

export function packCheck(sources: CheckSources): string {
  return JSON.stringify(sources);
}

export function unpackCheck(packed: string): CheckSources {
  return JSON.parse(packed) as CheckSources;
}
