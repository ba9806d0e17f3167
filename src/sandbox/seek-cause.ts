import type { KeptAnswers } from "../protocol/check.ts";
import type { Verdict, ProvedCause } from "../report/types.ts";
import { findLast } from "../report/verdict.ts";
import type { Host } from "./pipeline.ts";
import { supervise } from "./supervise.ts";
import type { RunRequest } from "./types.ts";

/** How long the sandbox goes on trying changes. With compiling, the search takes about a second. */
const MILLISECONDS = 750;

/** Looks for a small change that mends an answer's failing case, or a kept answer that behaves as it does. */
export async function seekCause(
  host: Host,
  request: RunRequest,
  { failing }: Verdict,
  kept: KeptAnswers,
  { signal, milliseconds = MILLISECONDS }: { signal?: AbortSignal; milliseconds?: number } = {},
): Promise<ProvedCause | undefined> {
  if (!failing) return undefined;
  const seek = { failing: failing.story.address, kept, milliseconds };
  const compiled = await host.compile({ ...request, seek });
  if ("error" in compiled || signal?.aborted) return undefined;
  const events = await supervise(compiled.program, host.start, { signal, onEvents() {} });

  const known = kept.wrong[findLast(events, "known")?.mistake ?? -1]?.words;
  const mended = findLast(events, "mended");
  const change = compiled.program.check?.search?.changes[mended?.change ?? -1];
  // A change that only supplies another value may sit on a sound line, after the mistake.
  if (known !== undefined && !change?.matter) return { kind: "known", words: known };
  if (!mended || !change) return undefined;
  const { edits, line, matter, quoted, imports } = change;
  return {
    kind: "change",
    ...{ edits, line, matter, quoted, imports, known },
    ...{ mended: mended.mended, values: mended.values },
  };
}
