// Fetched after the first Check that fails, so that no first result waits for it.
import { href } from "../../page/href.ts";
import type { KeptAnswers } from "../../protocol/check.ts";
import type { ProvedCause, Verdict } from "../../report/types.ts";
import { browserHost } from "../../sandbox/index.ts";
import { seekCause } from "../../sandbox/seek-cause.ts";
import type { RunRequest } from "../../sandbox/types.ts";

const keptAnswers = new Map<string, KeptAnswers>();

export async function searchForCause(
  id: string,
  request: RunRequest,
  verdict: Verdict,
  signal: AbortSignal,
): Promise<ProvedCause | undefined> {
  const kept: KeptAnswers =
    keptAnswers.get(id) ??
    (await (await fetch(href(`/checks/${id}.answers.json`), { signal })).json());
  keptAnswers.set(id, kept);
  return seekCause(browserHost, request, verdict, kept, { signal });
}
