import type { JSX } from "preact";
import { isOperator } from "../protocol/methods.ts";
import { outcomeOf } from "../report/summary.ts";
import type { Step } from "../report/types.ts";
import { Badge } from "./Badge.tsx";
import { quote } from "./excerpt.ts";
import type { Frame, SlotInView } from "./frames.ts";
import { Printed } from "./Printed.tsx";

interface Props {
  frame: Frame;
  source: string;
}

interface TokenProps {
  phase: Frame["phase"];
  step: Step;
}

function slotName(step: Step, source: string): string {
  const name = step.site.receiverName ?? quote(source, step.site.receiver);
  return step.key === undefined ? name : `${name} at ${step.key}`;
}

/** Says so when the picture is of another instant than this one: the run looked no more often. */
function slotNote(step: Step, { phase }: Frame): string {
  if (phase === "returned") {
    if (step.stored) return "just filled";
    return isOperator(step.method) && !step.before.full && step.method !== "="
      ? "when last seen"
      : "";
  }
  if (!step.lazy && step.fallback !== undefined) {
    return phase === "evaluated" ? "" : "just before the call";
  }
  if (phase === "preparing" && step.calledAt !== undefined) return "just before the call";
  return phase === "called" || phase === "prepared" ? "" : "when last seen";
}

function SlotBox({ slot, frame, source }: Props & { slot: SlotInView }): JSX.Element {
  const { step, state } = slot;
  // By id: a report that was shipped as JSON holds copies of a step.
  const active = step.id === frame.step?.id;
  const filling = active && frame.phase === "returned" && step.stored;
  const emptiness = isOperator(step.method) ? state.text : "empty";
  return (
    <li class="stage-slot" data-full={String(state.full)} data-active={String(active)}>
      <code class="stage-name">{slotName(step, source)}</code>{" "}
      <span class="stage-well">
        {state.full ? (
          <code class={filling ? "stage-value stage-drop" : "stage-value"}>{state.text}</code>
        ) : (
          emptiness
        )}
      </span>{" "}
      <span class="stage-note">{active ? slotNote(step, frame) : "when last seen"}</span>
    </li>
  );
}

function FallbackToken({ phase, step }: TokenProps): JSX.Element {
  if (phase === "called")
    return <span class="stage-blank">{step.early ? "made earlier" : "not run yet"}</span>;
  if (phase === "preparing" || phase === "evaluating" || phase === "printed") {
    return <span class="stage-blank stage-busy">running…</span>;
  }
  if (step.given !== undefined) return <code class="stage-value stage-appear">{step.given}</code>;
  if (step.fallback === undefined) {
    const isSkipped = step.lazy && step.before.full && step.fate !== "threw";
    const skipped = step.early ? "made earlier" : step.site.earlier ? "not needed" : "never run";
    return <span class="stage-blank">{isSkipped ? skipped : "no value"}</span>;
  }
  const discarded = step.fate === "wasted" || step.fate === "unused";
  const motion = phase === "evaluated" ? "stage-appear" : discarded ? "stage-discard" : "";
  return <code class={`stage-value ${motion}`}>{step.fallback}</code>;
}

function ResultToken({ phase, step }: TokenProps): JSX.Element {
  if (phase !== "returned") return <span class="stage-blank">not yet</span>;
  if (step.result === undefined) return <span class="stage-blank">nothing: it threw</span>;
  return <code class="stage-value stage-appear">{step.result}</code>;
}

function Outcome({ frame }: { frame: Frame }): JSX.Element | null {
  if (frame.phase === "worked") return null;
  return (
    <div class="stage-part stage-result">
      <span class="stage-label">{frame.phase === "printed" ? "Printed" : "Result"}</span>{" "}
      {frame.phase === "printed" ? (
        <Printed lines={frame.lines} />
      ) : (
        <ResultToken phase={frame.phase} step={frame.step} />
      )}
    </div>
  );
}

/** One moment as a picture: the fallback and the result above, the slots below. */
export function Stage({ frame, source }: Props): JSX.Element {
  const { phase, step, work, slots } = frame;
  const outcome = phase === "returned" ? outcomeOf(step) : undefined;
  const isArgument =
    phase === "preparing" ||
    step?.given !== undefined ||
    (phase === "printed" && frame.printer === "argument");
  return (
    <div class="stage" data-timing={step?.lazy && !isArgument ? "lazy" : (step ?? work) && "eager"}>
      {step && (
        <div class="stage-part stage-fallback">
          <span class="stage-label">
            {isArgument ? "Argument" : "Fallback"} {outcome && <Badge outcome={outcome} />}
          </span>{" "}
          <FallbackToken phase={phase} step={step} />
        </div>
      )}
      {work && (
        <div class="stage-part stage-fallback">
          <span class="stage-label">
            Made early {phase === "worked" && <Badge outcome="wasted" />}
          </span>{" "}
          {phase === "worked" ? (
            <code class="stage-value stage-appear">{work.value}</code>
          ) : (
            <span class="stage-blank stage-busy">running…</span>
          )}
        </div>
      )}
      <ul class="stage-slots" aria-label="Slots">
        {slots.map((slot) => (
          <SlotBox key={slot.step.slot} slot={slot} frame={frame} source={source} />
        ))}
      </ul>
      <Outcome frame={frame} />
    </div>
  );
}
