import type { JSX } from "preact";
import { href } from "../../page/href.ts";
import type { History } from "../answers.ts";
import { ROUND_LENGTH } from "../round.ts";
import { standingsOf } from "../standings.ts";
import { Standings } from "./Standings.tsx";
import { conclusionOf } from "./wording.ts";

interface Props {
  history: History;
  onNext(): void;
}

export function RoundEnd({ history, onNext }: Props): JSX.Element {
  const standings = standingsOf(history);
  const round = Math.floor(history.answers.length / ROUND_LENGTH);
  return (
    <section class="practice-end" data-round-end="" aria-labelledby="practice-heading">
      <h2 id="practice-heading" tabIndex={-1}>
        <span class="od-eyebrow">{`End of round ${round}`}</span> {conclusionOf(standings)}
      </h2>
      <Standings standings={standings} />
      <div class="practice-actions">
        <button type="button" class="od-button primary" onClick={onNext}>
          Start another round
        </button>
        <a class="od-button quiet" href={href("/progress/")}>
          See your progress
        </a>
      </div>
    </section>
  );
}
