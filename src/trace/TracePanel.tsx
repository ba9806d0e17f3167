import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { summarise } from "../report/summary.ts";
import type { Report, Span } from "../report/types.ts";
import { OUTCOMES } from "../protocol/methods.ts";
import { Badge } from "./Badge.tsx";
import { counted } from "./phrase.ts";
import { Stepper } from "./Stepper.tsx";
import { Timeline } from "./Timeline.tsx";

interface Props {
  report: Report;
  /** The text that the report came from. */
  source: string;
  onHighlight?: (span: Span | undefined) => void;
  /** A second trace within a lab, which leaves the page contract's attributes to the first. */
  nested?: boolean;
}

const OUTCOME_COUNT = new RegExp(`(\\d[\\d,]* (?:${OUTCOMES.join("|")}))`);

function Summary({ report }: { report: Report }): JSX.Element {
  const text = summarise(report.totals) || counted(report.steps.length, "unfinished fallback");
  return (
    <span class="trace-totals">
      {text.split(OUTCOME_COUNT).map((part) => {
        const outcome = OUTCOMES.find((name) => part.endsWith(` ${name}`));
        if (outcome) return <Badge outcome={outcome} text={part} />;
        return part === ", " ? <span class="trace-comma">{part}</span> : part;
      })}
    </span>
  );
}

/** A run's summary line, which opens onto its timeline and stepper. */
export function TracePanel(props: Props): JSX.Element {
  const { report, source, nested = false, onHighlight = (): void => {} } = props;
  const details = useRef<HTMLDetailsElement>(null);
  // The element owns this state, and may have been opened before the script arrived.
  const [open, setOpen] = useState(false);
  const followElement = (): void => setOpen(details.current?.open === true);
  useLayoutEffect(followElement, []);

  // With no steps it hides rather than leaves, so that it is still open for the next run.
  return (
    <details
      ref={details}
      class="trace"
      data-trace={nested ? undefined : ""}
      hidden={report.steps.length === 0}
      onToggle={() => {
        followElement();
        if (!details.current?.open) onHighlight(undefined);
      }}
    >
      <summary>
        <Summary report={report} />
        <span class="trace-opener">Trace</span>
      </summary>
      {report.steps.length > 0 && <Timeline {...{ report, source, open, nested, onHighlight }} />}
      {report.hiddenSteps > 0 && (
        <p class="trace-note">
          {counted(report.hiddenSteps, "more step")} ran after these. The totals count them all.
        </p>
      )}
      {open && <Stepper {...{ report, source, onHighlight }} />}
    </details>
  );
}
