import type { JSX } from "preact";
import type { Choice } from "../questions/question.ts";

interface Props {
  choices: Choice[];
  picked?: Choice;
  /** Given once the answer is on show. */
  right?: Choice;
  locked?: boolean;
  onPick?: (choice: Choice) => void;
}

const TAGS = { right: "What it prints", wrong: "Your choice" };

export function Choices({ choices, picked, right, locked, onPick }: Props): JSX.Element {
  function outcomeOf(choice: Choice): keyof typeof TAGS | undefined {
    if (choice === right) return "right";
    return right && choice === picked ? "wrong" : undefined;
  }

  return (
    <fieldset>
      <legend>What will it print?</legend>
      <div class="predict-choices">
        {choices.map((choice) => {
          const outcome = outcomeOf(choice);
          return (
            <label class="predict-choice" data-choice={choice.output} data-outcome={outcome}>
              <input
                type="radio"
                name="output"
                value={choice.output}
                checked={choice === picked}
                disabled={locked}
                onChange={() => onPick?.(choice)}
              />
              <samp>{choice.output}</samp>
              <span class="predict-tag">{outcome && TAGS[outcome]}</span>
            </label>
          );
        })}
      </div>
    </fieldset>
  );
}
