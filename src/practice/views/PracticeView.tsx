// Shows a question or the end of a round. The address always names the question in sight, so a
// reload, or Back from a chapter, returns to it.
import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { find } from "../../page/dom.ts";
import { allEntries } from "../../storage/entries.ts";
import { onSavedChange, saveChoice, savedLab, type SavedChoice } from "../../storage/index.ts";
import { historyIn, type History } from "../answers.ts";
import type { PredictionBeliefs } from "../beliefs.ts";
import { questionFor } from "../questions/question.ts";
import { endsRound, nextSeed } from "../round.ts";
import { freshSeed, HASH_PREFIX, LAB_PREFIX, seedAfter } from "../seeds.ts";
import { QuestionView } from "./QuestionView.tsx";
import { RoundEnd } from "./RoundEnd.tsx";

interface Place {
  /** Absent at the end of a round. */
  seed?: number;
  /** A button led here and is now gone, so the focus needs a new home. */
  byButton?: boolean;
  afterBadLink?: boolean;
}

function placeAfter(history: History): Place {
  return endsRound(history.answers.length) ? {} : { seed: nextSeed(history, freshSeed) };
}

function placeInAddress(history: History): Place {
  const seed = seedAfter(HASH_PREFIX, location.hash);
  if (seed !== undefined) return { seed };
  return { ...placeAfter(history), afterBadLink: location.hash.startsWith(HASH_PREFIX) };
}

/** Only the first answer counts, since after it the reader has seen the output. */
function saveFirstAnswer(seed: number, choice: SavedChoice): void {
  if (!savedLab(LAB_PREFIX + seed).choice) saveChoice(LAB_PREFIX + seed, choice);
}

export function PracticeView({ predictions }: { predictions: PredictionBeliefs }): JSX.Element {
  const read = (): History => historyIn(allEntries(), predictions);
  const [history, setHistory] = useState(read);
  const [place, setPlace] = useState(() => placeInAddress(history));
  const { seed } = place;
  const { answers } = history;

  useLayoutEffect(() => onSavedChange(() => setHistory(read())), []);
  useLayoutEffect(() => {
    function follow(): void {
      if (location.hash.startsWith(HASH_PREFIX)) setPlace(placeInAddress(read()));
    }
    addEventListener("hashchange", follow);
    return () => removeEventListener("hashchange", follow);
  }, []);
  useLayoutEffect(() => {
    const hash = seed === undefined ? "" : HASH_PREFIX + seed;
    window.history.replaceState(
      window.history.state,
      "",
      location.pathname + location.search + hash,
    );
    if (place.byButton) find(document, "#practice-heading").focus();
  }, [place]);
  // Another tab may answer a question, or reset the work, while the end of a round is in sight.
  useLayoutEffect(() => {
    if (seed === undefined && !endsRound(answers.length)) setPlace(placeAfter(history));
  }, [history]);

  const index = answers.findIndex((answer) => answer.seed === seed);
  return (
    <>
      {place.afterBadLink && (
        <p class="od-notice" role="alert">
          That link does not name a question, so practice carries on from where you were.
        </p>
      )}
      {seed === undefined ? (
        <RoundEnd
          history={history}
          onNext={() => setPlace({ seed: nextSeed(history, freshSeed), byButton: true })}
        />
      ) : (
        <QuestionView
          key={seed}
          question={questionFor(seed)}
          index={index < 0 ? answers.length : index}
          savedOutput={answers[index]?.output}
          nextLabel={endsRound(answers.length) ? "Finish the round" : "Next question"}
          onAnswer={(choice) => saveFirstAnswer(seed, choice)}
          onNext={() => setPlace({ ...placeAfter(history), byButton: true })}
        />
      )}
    </>
  );
}
