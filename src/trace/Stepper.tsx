import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Report, Span } from "../report/types.ts";
import { Call } from "./Call.tsx";
import { caption } from "./captions.ts";
import { quote } from "./excerpt.ts";
import { framesOf, spanAt } from "./frames.ts";
import { Printed } from "./Printed.tsx";
import { Stage } from "./Stage.tsx";
import { useStateFor } from "./use-state-for.ts";
import { Words } from "./Words.tsx";

interface Props {
  report: Report;
  source: string;
  onHighlight: (span: Span | undefined) => void;
}

export function Stepper({ report, source, onHighlight }: Props): JSX.Element | null {
  const frames = useMemo(() => framesOf(report), [report]);
  // Until the reader steps, nothing is announced: a rerun has its own announcement.
  const [chosen, setChosen] = useStateFor<number | undefined>(report, undefined);
  const position = chosen ?? 0;
  const last = frames.length - 1;
  const frame = frames[position];
  if (!frame) return null;
  const progress = `${position + 1} of ${frames.length}`;

  function goTo(wanted: number): void {
    const target = frames[wanted];
    if (!target) return;
    setChosen(wanted);
    onHighlight(spanAt(target));
  }

  function onKeyDown(event: KeyboardEvent): void {
    const targets: Record<string, number> = {
      ArrowLeft: position - 1,
      ArrowRight: position + 1,
      Home: 0,
      End: last,
    };
    const target = targets[event.key];
    if (target === undefined || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    goTo(target);
  }

  // The buttons are never `disabled`: that would drop the focus at either end.
  return (
    <div
      class="stepper"
      role="group"
      aria-label="Step through the run"
      onKeyDown={onKeyDown}
      onFocusIn={() => onHighlight(spanAt(frame))}
      onFocusOut={() => onHighlight(undefined)}
    >
      <div class="stepper-controls">
        <span class="stepper-title">Step through</span>
        <input
          type="range"
          aria-label="Moment"
          aria-valuetext={progress}
          min={0}
          max={last}
          value={position}
          onInput={(event) => goTo(event.currentTarget.valueAsNumber)}
        />
        <span class="stepper-progress">{progress}</span>
        <button
          type="button"
          class="od-button"
          aria-disabled={position === 0}
          onClick={() => goTo(position - 1)}
        >
          <span aria-hidden="true">←</span> Back
        </button>
        <button
          type="button"
          class="od-button"
          aria-disabled={position === last}
          onClick={() => goTo(position + 1)}
        >
          Next <span aria-hidden="true">→</span>
        </button>
      </div>
      <div class="stepper-scene">
        <div class="trace-heading">
          {frame.step && (
            <>
              <Call step={frame.step} source={source} />{" "}
              <span class="trace-aside trace-line">line {frame.step.site.line}</span>
            </>
          )}
          {frame.work && (
            <>
              <code class="trace-call">{quote(source, frame.work.site)}</code>{" "}
              <span class="trace-aside trace-line">line {frame.work.site.line}</span>
            </>
          )}
        </div>
        <Stage key={position} frame={frame} source={source} />
        <p class="stepper-caption" aria-live={chosen === undefined ? "off" : "polite"} aria-atomic>
          <Words phrase={caption(frame, source)} />{" "}
          {frame.phase === "printed" && (
            <span class="sr-only">
              <Printed lines={frame.lines} />
            </span>
          )}
        </p>
      </div>
    </div>
  );
}
