import type { JSX } from "preact";
import type { Happening, Story } from "../../protocol/story.ts";
import { InlineCode } from "./InlineCode.tsx";
import { describeHappening, NOTHING } from "./verdict-wording.ts";

/** With more steps than this before the wrong one, the first of them are folded away. */
const MOST_SHOWN = 6;

type Steps = Story["steps"];

function Happenings({ list }: { list: Happening[] }): JSX.Element {
  return (
    <>
      {list.length === 0 && <span class="story-happening">{NOTHING}</span>}
      {list.map((happening) => (
        <span class="story-happening" data-differs={happening.differs ? "" : undefined}>
          <InlineCode text={describeHappening(happening)} />{" "}
        </span>
      ))}
    </>
  );
}

function Givens({ givens }: Pick<Story, "givens">): JSX.Element | null {
  if (givens.length === 0) return null;
  return (
    <p class="story-givens">
      <InlineCode text={givens.join(" ")} />
    </p>
  );
}

function StepList({
  steps,
  first,
  children,
}: {
  steps: Steps;
  first: number;
  children?: JSX.Element;
}): JSX.Element {
  return (
    <ol class="story-steps" start={first} style={{ counterReset: `step ${first - 1}` }}>
      {steps.map(({ words, did }) => (
        <li class="story-step">
          <span class="story-words">
            <InlineCode text={words} />{" "}
          </span>
          {did.length > 0 && (
            <span class="story-did">
              <Happenings list={did} />
            </span>
          )}
        </li>
      ))}
      {children}
    </ol>
  );
}

function WrongStep({ wrong }: Pick<Story, "wrong">): JSX.Element {
  return (
    <>
      <span class="story-words">
        <span class="sr-only">This goes wrong: </span>
        <InlineCode text={wrong.words} />
      </span>
      <dl class="story-outcomes">
        <dt>Expected</dt>
        <dd>
          <Happenings list={wrong.expected} />
        </dd>
        <dt>Yours</dt>
        <dd>
          <Happenings list={wrong.actual} />
        </dd>
      </dl>
    </>
  );
}

/** The failing case: its inputs, its steps, and the one step that goes wrong. */
export function StoryView({ story }: { story: Story }): JSX.Element {
  const { earlier, givens, steps, wrong } = story;
  const first = (earlier?.steps.length ?? 0) + 1;
  const folded = steps.length > MOST_SHOWN ? steps.length - MOST_SHOWN + 1 : 0;
  return (
    <div class="story">
      {earlier && (
        <>
          <Givens givens={earlier.givens} />
          <StepList steps={earlier.steps} first={1} />
          <p class="story-givens">Then, starting afresh:</p>
        </>
      )}
      <Givens givens={givens} />
      {folded > 0 && (
        <details class="story-folded">
          <summary>{`Steps ${first} to ${first + folded - 1}`}</summary>
          <StepList steps={steps.slice(0, folded)} first={first} />
        </details>
      )}
      {first + steps.length === 1 ? (
        <div class="story-wrong" data-failing="">
          <WrongStep wrong={wrong} />
        </div>
      ) : (
        <StepList steps={steps.slice(folded)} first={first + folded}>
          <li class="story-step story-wrong" data-failing="">
            <WrongStep wrong={wrong} />
          </li>
        </StepList>
      )}
    </div>
  );
}
