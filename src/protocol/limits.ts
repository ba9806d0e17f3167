/** What one run may use. docs/limits.md says what the reader sees past each. */
export const LIMITS = {
  sourceCharacters: 100_000,
  busyMs: 3_000,
  runMs: 10_000,
  logLines: 2_000,
  traceSteps: 2_000,
  earlyWork: 2_000,
  valueCharacters: 10_000,
  lineCharacters: 50_000,
  figures: 2_000,
} as const;
