import type { JSX } from "preact";
import { counted, withCommas } from "../../protocol/counts.ts";
import type { Failure, LogLine, Report } from "../../report/types.ts";
import { LIMITS } from "../../protocol/limits.ts";
import { PrintedValues } from "../../trace-views/Isolated.tsx";
import { InlineCode } from "./InlineCode.tsx";

/** Past either, the log or an error scrolls in a box of its own. */
const LONG = { rows: 24, characters: 3_000 };
/** Past this, the browser lays out only the lines in view. */
const HUGE_CHARACTERS = 100_000;

function sizeOf(logs: Pick<LogLine, "text">[]): "short" | "long" | "huge" {
  const characters = logs.reduce((sum, { text }) => sum + text.length, 0);
  if (characters > HUGE_CHARACTERS) return "huge";
  const rows = logs.reduce((sum, { text }) => sum + text.split("\n").length, 0);
  return rows > LONG.rows || characters > LONG.characters ? "long" : "short";
}

function Line({ log }: { log: LogLine }): JSX.Element {
  return (
    <div class="output-line" data-level={log.level === "log" ? undefined : log.level}>
      {log.level !== "log" && <span class="output-level">{log.level}</span>}
      <span data-log="" data-wasted={log.wasted ? "true" : undefined}>
        <PrintedValues line={log} />
      </span>
      {log.wasted && (
        <span class="od-fate" data-mark="wasted">
          wasted
        </span>
      )}
    </div>
  );
}

function Lines({ logs }: { logs: LogLine[] }): JSX.Element {
  const size = sizeOf(logs);
  // A box that scrolls must be within the keyboard's reach.
  const scrolling = { tabIndex: 0, role: "group", "aria-label": "Printed lines" } as const;
  return (
    <div class="output-lines" data-size={size} {...(size !== "short" && scrolling)}>
      {logs.map((log) => (
        <Line log={log} />
      ))}
    </div>
  );
}

function HiddenLines({ count }: { count: number }): JSX.Element {
  const lines = counted(count, "more line");
  const limit = withCommas(LIMITS.logLines);
  return <p class="output-note">{`${lines} not shown: a run keeps its first ${limit}.`}</p>;
}

function Problem({ failure }: { failure: Failure }): JSX.Element {
  return (
    <p
      class="output-error"
      data-error=""
      data-cause={failure.cause}
      data-line={failure.line}
      tabIndex={sizeOf([{ text: failure.message }]) === "short" ? undefined : 0}
    >
      {failure.line !== undefined && <b>{`Line ${failure.line}: `}</b>}
      <InlineCode text={failure.message} />
    </p>
  );
}

/** What a run printed and how it failed. */
export function Output({ report }: { report: Report }): JSX.Element {
  const { logs, hiddenLogs, failure, state } = report;
  return (
    <div class="output" data-output="">
      {logs.length > 0 && <Lines logs={logs} />}
      {hiddenLogs > 0 && <HiddenLines count={hiddenLogs} />}
      {failure && <Problem failure={failure} />}
      {logs.length === 0 && state === "done" && <p class="output-note">Nothing was printed.</p>}
    </div>
  );
}
