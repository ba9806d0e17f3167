import type { JSX } from "preact";
import { href } from "../../page/href.ts";
import { counted } from "../../protocol/counts.ts";
import { BELIEFS } from "../beliefs.ts";
import { hashOf } from "../ids.ts";
import { scoreOf, type NextStep } from "../next-step.ts";
import { missesIn, ROUND_LENGTH, type Miss, type Round } from "../round.ts";
import { Prose } from "./Prose.tsx";
import { Results } from "./Results.tsx";
import { SectionLink } from "./SectionLink.tsx";
import { adviceFor } from "./wording.ts";

/** More than this is no longer advice. */
const MOST_TO_REREAD = 3;

interface Props {
  round: Round;
  nextStep: NextStep;
  /** The course's chapters, in order. */
  slugs: string[];
  onNext(): void;
}

/** "question 2", or "questions 2, 5 and 7", with each number leading back to its reply. */
function Questions({ round, positions }: { round: Round; positions: number[] }): JSX.Element {
  return (
    <>
      {positions.length === 1 ? "question " : "questions "}
      {positions.map((position, index) => {
        const answer = round.answers[position - 1];
        const separator = index === positions.length - 1 ? " and " : ", ";
        return [
          index > 0 && separator,
          <a class="practice-back" href={answer && hashOf(answer.id)}>
            {position}
          </a>,
        ];
      })}
    </>
  );
}

function Reread({ round, miss }: { round: Round; miss: Miss }): JSX.Element {
  const { belief, positions } = miss;
  const { rule, mistake } = BELIEFS[belief];
  return (
    <li class="practice-miss od-prose" data-belief={belief}>
      <p class="practice-rule">
        <Prose text={rule} />
      </p>
      <p>
        In <Questions round={round} positions={positions} />
        <Prose text={`, you chose the output in which ${mistake}.`} />
      </p>
      <p>
        <SectionLink belief={belief} />
      </p>
    </li>
  );
}

function Actions({ nextStep, slugs, onNext }: Omit<Props, "round">): JSX.Element {
  return (
    <div class="practice-actions">
      {nextStep.kind === "reread" && (
        <SectionLink class="od-button primary" belief={nextStep.belief} />
      )}
      {nextStep.kind === "chapter" && (
        <a class="od-button primary" href={href(`/${slugs[nextStep.number - 1]}/`)}>
          {`Go on to chapter ${nextStep.number}`}
        </a>
      )}
      <button
        type="button"
        class={nextStep.kind === "round" ? "od-button primary" : "od-button"}
        onClick={onNext}
      >
        Start another round
      </button>
    </div>
  );
}

export function RoundEnd({ round, ...props }: Props): JSX.Element {
  const { nextStep } = props;
  const isNextStep = ({ belief }: Miss): number =>
    Number(nextStep.kind === "reread" && nextStep.belief === belief);
  const misses = missesIn(round).sort((a, b) => isNextStep(b) - isNextStep(a));
  const unlisted = misses.length - MOST_TO_REREAD;
  return (
    <div class="practice-end od-frame" data-round-end="">
      <div class="practice-score">
        <p id="practice-round" class="od-eyebrow" tabIndex={-1}>{`End of round ${round.number}`}</p>
        <h2 id="practice-heading" tabIndex={-1}>
          {`You got ${scoreOf(round)} of ${ROUND_LENGTH} right`}
        </h2>
        <Results round={round} />
        <p class="practice-advice">{adviceFor(nextStep)}</p>
        <Actions {...props} />
      </div>
      {misses.length > 0 && (
        <div class="practice-reread">
          <h3 class="od-eyebrow">What to reread</h3>
          <ul>
            {misses.slice(0, MOST_TO_REREAD).map((miss) => (
              <Reread key={miss.belief} round={round} miss={miss} />
            ))}
          </ul>
          {unlisted > 0 && (
            <p class="practice-unlisted">
              {`You also missed ${counted(unlisted, "other topic")}. `}
              <a href={href("/progress/")}>Your progress page</a> lists every topic.
            </p>
          )}
        </div>
      )}
    </div>
  );
}
