import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { caption } from "./captions.ts";
import { lineAround } from "./excerpt.ts";
import { spanAt, type Frame } from "./frames.ts";
import { Isolated } from "./Isolated.tsx";
import { Printed } from "./Printed.tsx";
import { Stage } from "./Stage.tsx";
import { Words } from "./Words.tsx";

interface Props {
  frames: Frame[];
  position: number;
  source: string;
  /** Until the reader steps, nothing is announced: a rerun has its own announcement. */
  announces: boolean;
  onMove: (position: number) => void;
}

/** The line that is running, for wherever the code itself is out of sight. */
function Line({ frame, source }: { frame: Frame; source: string }): JSX.Element {
  const span = spanAt(frame);
  if (!span) return <div class="stepper-line" />;
  const { number, parts } = lineAround(source, span);
  return (
    <div class="stepper-line">
      <span class="trace-aside">
        <span class="sr-only">Line </span>
        {number}
      </span>{" "}
      <code>
        <Isolated text={parts[0]} />
        <mark>
          <Isolated text={parts[1]} />
        </mark>
        <Isolated text={parts[2]} />
      </code>
    </div>
  );
}

type CaptionProps = { frame: Frame } & Pick<Props, "source" | "announces">;

/** What happens at this moment. It is announced as plain text, since Orca repeats each element. */
function Caption({ frame, source, announces }: CaptionProps): JSX.Element {
  const shown = useRef<HTMLParagraphElement>(null);
  const spoken = useRef<HTMLParagraphElement>(null);
  useLayoutEffect(() => {
    spoken.current?.replaceChildren(announces ? (shown.current?.textContent ?? "") : "");
  }, [frame, announces]);

  return (
    <>
      <p ref={shown} class="stepper-caption" aria-hidden={announces}>
        <Words phrase={caption(frame, source)} />{" "}
        {frame.phase === "printed" && (
          <span class="sr-only">
            <Printed lines={frame.lines} />
          </span>
        )}
      </p>
      <p ref={spoken} class="sr-only" aria-live="polite" aria-atomic />
    </>
  );
}

export function Stepper({
  frames,
  position,
  source,
  announces,
  onMove,
}: Props): JSX.Element | null {
  const last = frames.length - 1;
  const frame = frames[position];
  if (!frame) return null;
  const progress = `${position + 1} of ${frames.length}`;

  function goTo(wanted: number): void {
    if (frames[wanted]) onMove(wanted);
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
    <div class="stepper" role="group" aria-label="Step through the run" onKeyDown={onKeyDown}>
      <div class="stepper-controls">
        <button
          type="button"
          class="od-button"
          aria-disabled={position === 0}
          onClick={() => goTo(position - 1)}
        >
          Back
        </button>
        <button
          type="button"
          class="od-button primary"
          aria-disabled={position === last}
          onClick={() => goTo(position + 1)}
        >
          Next
        </button>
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
      </div>
      <Line frame={frame} source={source} />
      <Stage key={position} frame={frame} source={source} />
      <Caption {...{ frame, source, announces }} />
    </div>
  );
}
