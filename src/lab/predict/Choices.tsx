import type { JSX } from "preact";

interface Props {
  /** What each choice says that the program prints. */
  outputs: string[];
  /** Whether the question is what rustc says, rather than what the program prints. */
  isRust?: boolean;
  /** For an answer that refers to the choices by number. */
  numbered?: boolean;
  picked?: string;
  /** Given once the answer is on show. */
  right?: string;
  locked?: boolean;
  /** Shows the number key that picks each choice. */
  showsKeys?: boolean;
  /** The indexes of an output's lines to point out. */
  linesToStress?: (output: string) => number[];
  onPick?: (output: string) => void;
}

function Lines({ output, stressed }: { output: string; stressed: number[] }): JSX.Element {
  if (output === "") return <i>Nothing</i>;
  if (stressed.length === 0) return <samp>{output}</samp>;
  return (
    <samp>
      {output
        .split("\n")
        .flatMap((line, index) => [
          index > 0 && "\n",
          stressed.includes(index) ? <b class="predict-stressed">{line}</b> : line,
        ])}
    </samp>
  );
}

/** The choices of a chapter's prediction, and of a practice question. */
export function Choices(props: Props): JSX.Element {
  const { outputs, isRust, numbered, picked, right, locked, showsKeys, linesToStress, onPick } =
    props;
  const tags = { right: isRust ? "What rustc says" : "What it prints", wrong: "Your choice" };

  function outcomeOf(output: string): keyof typeof tags | undefined {
    if (output === right) return "right";
    return right !== undefined && output === picked ? "wrong" : undefined;
  }

  return (
    <fieldset class="predict-question">
      <legend>{isRust ? "Does it compile?" : "What will it print?"}</legend>
      <div class="predict-choices">
        {outputs.map((output, index) => {
          const outcome = outcomeOf(output);
          return (
            <label class="predict-choice" data-choice={output} data-outcome={outcome}>
              <input
                type="radio"
                name="output"
                value={output}
                checked={output === picked}
                disabled={locked}
                onChange={() => onPick?.(output)}
              />
              <Lines output={output} stressed={linesToStress?.(output) ?? []} />
              {showsKeys && !locked && (
                <kbd class="predict-key" aria-hidden="true">
                  {index + 1}
                </kbd>
              )}
              <span class="predict-tag" data-if-right={tags.right} data-if-wrong={tags.wrong}>
                {outcome ? tags[outcome] : numbered && `Choice ${index + 1}`}
              </span>
            </label>
          );
        })}
      </div>
    </fieldset>
  );
}
