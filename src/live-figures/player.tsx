import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { LIMITS } from "../protocol/limits.ts";
import type { Report } from "../report/types.ts";
import { History } from "./player/History.tsx";
import { Screen } from "./player/Screen.tsx";
import { sessionOf } from "./player/session.ts";

/** The fake music player: its screen when the run ended, and the songs and waits that led there. */
export default function Player({ report }: { report: Report }): JSX.Element {
  const session = useMemo(() => sessionOf(report), [report]);
  const hasHistory = session.moments.length > 1 || session.seconds > 0;
  return (
    <figure class="player" data-figure="player" aria-label="The music player after this run">
      <Screen session={session} />
      {hasHistory && <History session={session} />}
      {session.isCutShort && (
        <p class="output-note">{`The player shows only the first ${LIMITS.figures} calls.`}</p>
      )}
    </figure>
  );
}
