import type { JSX } from "preact";
import { ALL_CHAPTERS } from "../reach.ts";

interface Props {
  /** The furthest chapter that the reader has worked in. */
  reached: number;
  asksAll: boolean;
  showsKeys: boolean;
  onAsksAll(wanted: boolean): void;
}

/** What stands under a question: which methods to ask about, and the keys. */
export function Options({ reached, asksAll, showsKeys, onAsksAll }: Props): JSX.Element {
  const chapters =
    reached === 1 ? "chapter 1" : `chapters 1 ${reached === 2 ? "and" : "to"} ${reached}`;
  return (
    <div class="practice-options od-interactive">
      {reached < ALL_CHAPTERS && (
        <label class="practice-reach">
          <input
            type="checkbox"
            checked={asksAll}
            onChange={(event) => onAsksAll(event.currentTarget.checked)}
          />
          {`Ask about all methods, not only those in ${chapters}`}
        </label>
      )}
      {/* A screen reader keeps the number keys for its own commands. */}
      {showsKeys && (
        <p class="practice-keys" aria-hidden="true">
          Press a number to pick an output, <kbd>Enter</kbd> to check it, and <kbd>Enter</kbd> again
          to go on.
        </p>
      )}
    </div>
  );
}
