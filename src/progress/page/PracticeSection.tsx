import type { JSX } from "preact";
import type { History } from "../../practice/answers.ts";
import { ROUND_LENGTH } from "../../practice/round.ts";
import { standingsOf } from "../../practice/standings.ts";
import { Standings } from "../../practice/views/Standings.tsx";
import { conclusionOf } from "../../practice/views/wording.ts";
import { hrefOf } from "../course-progress.ts";
import { counted } from "../../protocol/counts.ts";

export function PracticeSection({ history }: { history: History }): JSX.Element {
  const { length } = history.answers;
  const rounds = Math.floor(length / ROUND_LENGTH);
  const standings = standingsOf(history);
  return (
    <section class="progress-group" data-practice-progress="">
      <header>
        <h2>
          <a href={hrefOf("practice")}>Practice</a>
        </h2>
        <p>
          {length === 0
            ? "Not started"
            : `${counted(length, "question")} answered, ${counted(rounds, "round")} finished`}
        </p>
      </header>
      <p class="progress-so-far">
        {length === 0
          ? "Predict what eight short programs print, and find out which topics to read again."
          : conclusionOf(standings)}{" "}
        <a href={hrefOf("practice")}>{length === 0 ? "Start a round" : "Practise some more"}</a>
      </p>
      {length > 0 && <Standings standings={standings} />}
    </section>
  );
}
