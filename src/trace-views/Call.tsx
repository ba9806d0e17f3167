import type { JSX } from "preact";
import type { Step } from "../report/types.ts";
import { callParts } from "./excerpt.ts";

/** A step's code in brief, its method in the eager or the lazy colour. */
export function Call({ step, source }: { step: Step; source: string }): JSX.Element {
  const [before, method, after] = callParts(step, source);
  return (
    <code class="trace-call">
      {before}
      <b class={step.lazy ? "od-lazy" : "od-eager"}>{method}</b>
      {after}
    </code>
  );
}
