import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { bringIntoSight } from "../page/sight.ts";
import { summarise } from "../report/summary.ts";
import type { Report, Span } from "../report/types.ts";
import { OUTCOMES } from "../protocol/methods.ts";
import { Badge } from "./Badge.tsx";
import { framesOf, spanAt } from "./frames.ts";
import { counted } from "../protocol/counts.ts";
import { firstFallback, momentOf, rowOf } from "./position.ts";
import { timelineRows } from "./rows.ts";
import { Stepper } from "./Stepper.tsx";
import { Timeline } from "./Timeline.tsx";
import { useStateFor } from "./use-state-for.ts";

/** Points at code. `moved` says that the reader went there, so the code should come into view. */
export type Highlighter = (span: Span | undefined, moved: boolean) => void;

interface Position {
  moment: number;
  /** The row that the reader picked, if that is how they came here. */
  row?: number;
}

interface Props {
  report: Report;
  /** The text that the report came from. */
  source: string;
  onHighlight?: Highlighter;
  /** A second trace within a lab, which leaves the page contract's attributes to the first. */
  nested?: boolean;
}

const OUTCOME_COUNT = new RegExp(`(\\d[\\d,]* (?:${OUTCOMES.join("|")}))`);

function Summary({ report }: Pick<Props, "report">): JSX.Element {
  const text = summarise(report.totals) || counted(report.steps.length, "unfinished fallback");
  return (
    <span class="trace-totals">
      {text.split(OUTCOME_COUNT).map((part) => {
        const outcome = OUTCOMES.find((name) => part.endsWith(` ${name}`));
        if (outcome) return <Badge outcome={outcome} text={part} />;
        // The badges need no commas, but the line should still be read out, and copy, as a list.
        return part === ", " ? <span class="sr-only">{part}</span> : part;
      })}
    </span>
  );
}

/** A run's summary line, which opens onto its stepper and timeline. They share one position. */
export function TracePanel(props: Props): JSX.Element {
  const { report, source, nested = false, onHighlight } = props;
  const details = useRef<HTMLDetailsElement>(null);
  // The element owns this state, and may have been opened before the script arrived.
  const [open, setOpen] = useState(false);
  const followElement = (): void => setOpen(details.current?.open === true);
  useLayoutEffect(followElement, []);

  const hasSteps = report.steps.length > 0;
  const rows = useMemo(() => timelineRows(report), [report]);
  const frames = useMemo(() => (open && hasSteps ? framesOf(report) : []), [report, open]);
  const [chosen, setChosen] = useStateFor<Position | undefined>(report, undefined);
  const position = chosen?.moment ?? firstFallback(frames);
  const frame = frames[position];
  const span = frame && spanAt(frame);

  function moveTo(next: Position): void {
    const target = frames[next.moment];
    setChosen(next);
    onHighlight?.(target && spanAt(target), true);
  }

  function pick(row: number): void {
    const moment = rows[row] && momentOf(frames, rows[row]);
    if (moment !== undefined) moveTo({ moment, row });
  }

  useLayoutEffect(() => {
    onHighlight?.(span, open);
    if (!open || !details.current) return;
    // All of it if there is room, so that the stage can grow. A small window may hold only the buttons.
    const parts = details.current.querySelectorAll(".stepper, .stepper-controls");
    for (const part of [details.current, ...parts]) bringIntoSight(part);
  }, [open]);
  // A new run has a new first fallback, but the reader is typing: nothing may scroll.
  useEffect(() => {
    if (open && !chosen) onHighlight?.(span, false);
  }, [report]);

  // With no steps it hides rather than leaves, so that it is still open for the next run.
  return (
    <details
      ref={details}
      class="trace"
      data-trace={nested ? undefined : ""}
      hidden={!hasSteps}
      onToggle={followElement}
    >
      <summary>
        <Summary report={report} />
        <span class="trace-opener">{nested ? "Step through it" : "Trace"}</span>
      </summary>
      <Stepper
        {...{ frames, position, source }}
        announces={chosen !== undefined && chosen.row === undefined}
        onMove={(moment) => moveTo({ moment })}
      />
      {hasSteps && (
        <Timeline
          {...{ rows, source, open, nested }}
          current={chosen?.row ?? (frame && rowOf(rows, frame))}
          onPick={pick}
          onPoint={(pointed) => onHighlight?.(pointed ?? span, false)}
        />
      )}
      {nested && report.logs.length > 0 && (
        <p class="trace-note">In this trace, Check prints a line for each call that it watches.</p>
      )}
      {report.hiddenSteps > 0 && (
        <p class="trace-note">
          {counted(report.hiddenSteps, "more step")} ran after these. The totals count them all.
        </p>
      )}
    </details>
  );
}
