import type { JSX } from "preact";
import { ROUND_LENGTH, type Round } from "../round.ts";

interface Props {
  round: Round;
  /** The position in the round of the question in sight, counting from 0. */
  current?: number;
}

/** One square for each question of a round. The heading beside it is enough for a screen reader. */
export function Results({ round, current }: Props): JSX.Element {
  return (
    <div class="practice-results" aria-hidden="true">
      {Array.from({ length: ROUND_LENGTH }, (_, index) => {
        const answer = round.answers[index];
        return (
          <span
            class="practice-result"
            data-result={answer && (answer.right ? "right" : "wrong")}
            data-current={index === current || undefined}
          />
        );
      })}
    </div>
  );
}
