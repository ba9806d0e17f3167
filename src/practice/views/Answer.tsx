import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { Output } from "../../lab/views/Output.tsx";
import type { TracedCode } from "../../report/types.ts";
import { playgroundLink } from "../../storage/share-link.ts";
import { TracePanel, type Highlighter } from "../../trace-views/TracePanel.tsx";
import type { Point } from "../replies/reply.ts";
import { Reply } from "./Reply.tsx";

interface Props extends TracedCode {
  points: Point[];
  isRight: boolean;
  /** Whether the reader has only just answered, rather than come back to an old answer. */
  isNew: boolean;
  nextLabel: string;
  onHighlight: Highlighter;
  onNext(): void;
  onTryAgain(): void;
}

/** Opens the trace at one of its steps, as a reader would by picking the step's row. */
function openTraceAt(run: HTMLElement, step: number): void {
  const trace = run.querySelector<HTMLDetailsElement>("[data-trace]");
  if (!trace) return;
  trace.open = true;
  trace.querySelectorAll<HTMLElement>("[data-step]")[step]?.focus({ preventScroll: true });
  // The stepper is drawn only once the trace has heard that it is open.
  requestAnimationFrame(() => trace.querySelector<HTMLElement>("button.primary")?.focus());
}

/** What follows an answer: the reply, the run to step through, and the way on. */
export function Answer(props: Props): JSX.Element {
  const { source, report, points, isRight, isNew, nextLabel } = props;
  const { onHighlight, onNext, onTryAgain } = props;
  // An object, so that asking for the same step again goes back to it.
  const [stepping, setStepping] = useState<{ step: number }>();
  const root = useRef<HTMLDivElement>(null);
  const reply = useRef<HTMLDivElement>(null);
  const run = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => {
    if (!isNew) return;
    // The button has gone, and moving the focus has the reply read aloud.
    reply.current?.focus({ preventScroll: true });
    root.current?.scrollIntoView({ block: "nearest" });
  }, []);
  useLayoutEffect(() => {
    if (stepping && run.current) openTraceAt(run.current, stepping.step);
  }, [stepping]);

  function onReplyKey(event: KeyboardEvent): void {
    // A key that is still held from answering must not skip the reply.
    if (event.key !== "Enter" || event.repeat || event.target !== reply.current) return;
    event.preventDefault();
    onNext();
  }

  return (
    <div ref={root} class="practice-answer">
      <div
        ref={reply}
        class="predict-reply practice-reply"
        data-right={`${isRight}`}
        tabIndex={-1}
        onKeyDown={onReplyKey}
      >
        <Reply {...{ points, source, isRight }} onStep={(step) => setStepping({ step })} />
      </div>
      <div ref={run} class="predict-run" hidden={!stepping}>
        <p class="predict-label">Output</p>
        <Output report={report} />
        <TracePanel source={source} report={report} onHighlight={onHighlight} />
      </div>
      <div class="practice-actions">
        <button type="button" class="od-button primary" onClick={onNext}>
          {nextLabel}
        </button>
        <button type="button" class="od-button quiet" onClick={onTryAgain}>
          Try again
        </button>
        <a class="od-button quiet" href={playgroundLink(source)}>
          Open in the playground
        </a>
      </div>
    </div>
  );
}
