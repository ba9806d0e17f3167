import type { JSX } from "preact";
import type { Outcome } from "../report/types.ts";

export function Badge({
  outcome,
  text = outcome,
}: {
  outcome: Outcome;
  text?: string;
}): JSX.Element {
  return (
    <span class="od-fate" data-mark={outcome}>
      {text}
    </span>
  );
}
