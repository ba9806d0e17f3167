import { readRecording, type RustOutcome } from "../course/rust-recording.ts";

/** What rustc made of a program. Throws unless it gave just the codes in `fails`: "E0501, E0500". */
export function outcomeAsClaimed(path: string, fails: string | undefined): RustOutcome {
  const { outcome } = readRecording(path);
  if (outcome.compiles && fails)
    throw new Error(`${path} should fail with ${fails}, but compiles.`);
  if (!outcome.compiles && outcome.errorCodes.join(", ") !== fails)
    throw new Error(`${path} does not fail as its page says:\n${outcome.message.join("\n")}`);
  return outcome;
}
