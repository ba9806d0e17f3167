import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { Output } from "../../lab/views/Output.tsx";
import type { TracedCode } from "../../report/types.ts";
import { playgroundLink } from "../../storage/share-link.ts";
import { TracePanel, type Highlighter } from "../../trace-views/TracePanel.tsx";
import type { Point, Start } from "../replies/reply.ts";
import { openTraceAt } from "./open-trace.ts";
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

/** What follows an answer: the reply, the run to step through, and the way on. */
export function Answer(props: Props): JSX.Element {
  const { source, report, points, isRight, isNew, nextLabel } = props;
  const { onHighlight, onNext, onTryAgain } = props;
  const [stepping, setStepping] = useState<Start>();
  const root = useRef<HTMLDivElement>(null);
  const reply = useRef<HTMLDivElement>(null);
  const actions = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => {
    if (!isNew) return;
    // The button has gone, and moving the focus has the reply read aloud.
    reply.current?.focus({ preventScroll: true });
    root.current?.scrollIntoView({ block: "nearest" });
  }, []);
  useLayoutEffect(() => {
    if (stepping && root.current && actions.current)
      openTraceAt(stepping, root.current, actions.current);
  }, [stepping]);

  function stepFrom(start: Start): void {
    // A copy, so that asking for the same place again goes back to it.
    setStepping({ ...start });
  }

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
        <Reply {...{ points, source, isRight }} onStep={stepFrom} />
      </div>
      <div class="predict-run" hidden={!stepping}>
        <TracePanel source={source} report={report} onHighlight={onHighlight} />
        <p class="predict-label">Output</p>
        <Output report={report} />
      </div>
      <div ref={actions} class="practice-actions">
        <button type="button" class="od-button primary" onClick={onNext}>
          {nextLabel}
        </button>
        <button type="button" class="od-button quiet" onClick={onTryAgain}>
          Try again
        </button>
        <a class="od-button quiet" href={playgroundLink(source)}>
          <span class="practice-playground">
            <span>Open in the </span>playground
          </span>
        </a>
      </div>
    </div>
  );
}
