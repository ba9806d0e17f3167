import type { JSX } from "preact";
import type { Fate } from "../report/types.ts";

export function Badge({ fate, text = fate }: { fate: Fate; text?: string }): JSX.Element {
  return (
    <span class="od-fate" data-mark={fate}>
      {text}
    </span>
  );
}
