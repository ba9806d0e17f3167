/** All that judging an answer takes, as source text. A lab holds it packed, and never looks inside. */
export interface CheckSources {
  /** The exercise's `check.ts`. */
  script: string;
  /** Its solution, which says what each case should do. */
  model: string;
  /** Kept wrong answers, each with what is true of any answer that behaves as it does. */
  mistakes: { id: string; explanation: string; source: string }[];
}

export function packCheck(sources: CheckSources): string {
  return JSON.stringify(sources);
}

export function unpackCheck(packed: string): CheckSources {
  return JSON.parse(packed) as CheckSources;
}
