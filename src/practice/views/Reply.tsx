import type { JSX } from "preact";
import { BELIEFS, type Belief } from "../beliefs.ts";
import { beliefsOffered, type Choice, type Question } from "../questions/question.ts";
import { Prose } from "./Prose.tsx";
import { SectionLink } from "./SectionLink.tsx";

/** Names the belief behind a wrong choice, which `subject` refers to, and corrects it. */
export function Mistake({ belief, subject }: { belief: Belief; subject: string }): JSX.Element {
  const { claim, fact, reason } = BELIEFS[belief];
  return (
    <>
      <p data-belief={belief}>
        <Prose text={`${subject} follows from the belief that ${claim}.`} />
      </p>
      <p>
        <Prose text={`${fact} ${reason}`} /> <SectionLink belief={belief} />
      </p>
    </>
  );
}

export function Reply({ question, chosen }: { question: Question; chosen: Choice }): JSX.Element {
  const facts = beliefsOffered(question).map((belief) => BELIEFS[belief].fact);
  return (
    <>
      <strong class="predict-verdict">{chosen.belief ? "Not quite." : "Right."}</strong>
      <div class="od-prose">
        {chosen.belief ? (
          <Mistake belief={chosen.belief} subject="That output" />
        ) : (
          <p>
            <Prose text={facts.join(" ")} />
          </p>
        )}
      </div>
    </>
  );
}
