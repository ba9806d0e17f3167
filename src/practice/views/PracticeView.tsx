// Shows a question or the end of a round. The address always names the question in sight, so a
// reload, or Back from a chapter, returns to it.
import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { allEntries } from "../../storage/entries.ts";
import { onSavedChange, saveChoice, savedLab, type SavedChoice } from "../../storage/index.ts";
import { historyIn } from "../answers.ts";
import type { PredictionBeliefs } from "../beliefs.ts";
import { freshNumber, hashOf, idInHash, isQuestionHash, labOf, type QuestionId } from "../ids.ts";
import { nextQuestion } from "../next-question.ts";
import { nextStepAfter } from "../next-step.ts";
import { ALL_CHAPTERS, asksAboutAll, chaptersReached, saveAsksAboutAll } from "../reach.ts";
import { endsRound, ROUND_LENGTH, roundAt } from "../round.ts";
import { goToHeading } from "./go-to-heading.ts";
import { Options } from "./Options.tsx";
import { QuestionView } from "./QuestionView.tsx";
import { RoundEnd } from "./RoundEnd.tsx";

interface Props {
  predictions: PredictionBeliefs;
  /** The course's chapters, in order. */
  slugs: string[];
}

interface Place {
  /** Absent at the end of a round. */
  id?: QuestionId;
  /** The reader is busy elsewhere, so the focus must stay where it is. */
  keepsFocus?: boolean;
  afterBadLink?: boolean;
}

/** Only the first answer counts, since after it the reader has seen the output. */
function saveFirstAnswer(id: QuestionId, choice: SavedChoice): void {
  if (!savedLab(labOf(id)).choice) saveChoice(labOf(id), choice);
}

export function PracticeView({ predictions, slugs }: Props): JSX.Element {
  const [entries, setEntries] = useState(allEntries);
  const [asksAll, setAsksAll] = useState(asksAboutAll);
  const history = historyIn(entries, predictions);
  const { answers } = history;
  const reached = chaptersReached(entries, slugs);
  const chapters = asksAll ? ALL_CHAPTERS : reached;

  function newQuestion(within: number = chapters): Place {
    return { id: nextQuestion(history, within, freshNumber) };
  }

  function nextPlace(): Place {
    return endsRound(answers.length) ? {} : newQuestion();
  }

  function placeInAddress(): Place {
    const id = idInHash(location.hash);
    return id ? { id } : { ...nextPlace(), afterBadLink: isQuestionHash(location.hash) };
  }

  const [place, setPlace] = useState<Place>(() => ({
    ...placeInAddress(),
    keepsFocus: document.activeElement !== document.body,
  }));
  const { id } = place;
  const savedIndex = answers.findIndex((answer) => id && labOf(answer.id) === labOf(id));
  const index = savedIndex < 0 ? answers.length : savedIndex;

  useLayoutEffect(() => onSavedChange(() => setEntries(allEntries())), []);
  useLayoutEffect(() => {
    function follow(): void {
      if (location.hash === "" || isQuestionHash(location.hash)) setPlace(placeInAddress());
    }
    addEventListener("hashchange", follow);
    return () => removeEventListener("hashchange", follow);
  });
  useLayoutEffect(() => {
    const address = location.pathname + location.search + (id ? hashOf(id) : "");
    window.history.replaceState(window.history.state, "", address);
    if (!place.keepsFocus) goToHeading();
  }, [place]);
  // Another tab may answer a question, or reset the work, while the end of a round is in sight.
  useLayoutEffect(() => {
    if (!id && !endsRound(answers.length)) setPlace({ ...newQuestion(), keepsFocus: true });
  }, [entries]);

  function changeReach(wanted: boolean): void {
    saveAsksAboutAll(wanted);
    setAsksAll(wanted);
    if (id && savedIndex < 0)
      setPlace({ ...newQuestion(wanted ? ALL_CHAPTERS : reached), keepsFocus: true });
  }

  function nextLabel(): string {
    if (!endsRound(answers.length)) return "Next question";
    return index === answers.length - 1 ? "Finish the round" : "Back to your score";
  }

  const round = roundAt(history, id ? index : Math.max(answers.length - 1, 0));
  return (
    <>
      {place.afterBadLink && (
        <p class="od-notice practice-bad-link" role="alert">
          That link does not name a question, so practice carries on from where you were.
        </p>
      )}
      {id ? (
        <QuestionView
          key={hashOf(id)}
          id={id}
          round={round}
          position={index % ROUND_LENGTH}
          nextLabel={nextLabel()}
          onAnswer={(choice) => saveFirstAnswer(id, choice)}
          onNext={() => setPlace(nextPlace())}
        />
      ) : (
        <RoundEnd
          round={round}
          nextStep={nextStepAfter(round, history, chapters)}
          slugs={slugs}
          onNext={() => setPlace(newQuestion())}
        />
      )}
      <Options {...{ reached, asksAll }} showsKeys={id !== undefined} onAsksAll={changeReach} />
    </>
  );
}
