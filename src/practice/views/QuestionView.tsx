import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { Choices } from "../../lab/predict/Choices.tsx";
import type { Report } from "../../report/types.ts";
import type { SavedChoice } from "../../storage/index.ts";
import { rightChoice } from "../confirm.ts";
import type { QuestionId } from "../ids.ts";
import { questionWith } from "../look-up.ts";
import { linesOnlyIn } from "../replies/difference.ts";
import { replyTo } from "../replies/reply.ts";
import { ROUND_LENGTH, type Round } from "../round.ts";
import { Answer } from "./Answer.tsx";
import { CopyLink } from "./CopyLink.tsx";
import { MarkedCode, type Highlight } from "./MarkedCode.tsx";
import { Results } from "./Results.tsx";
import { useRun } from "./use-run.ts";

interface Props {
  id: QuestionId;
  round: Round;
  /** Its place in the round, counting from 0. */
  position: number;
  nextLabel: string;
  onAnswer(choice: SavedChoice): void;
  onNext(): void;
}

function whyUnchecked({ failure }: Report): string {
  const cause = failure?.message ?? "The run did not print what this question expects.";
  return `Your answer has not been checked. ${cause}`;
}

/** One question. Give each its own `key`. */
export function QuestionView(props: Props): JSX.Element {
  const { id, round, position, nextLabel, onAnswer, onNext } = props;
  const question = questionWith(id);
  const { source, choices } = question;
  const savedOutput = round.answers[position]?.output;
  const [picked, setPicked] = useState(choices.find(({ output }) => output === savedOutput));
  const [committed, setCommitted] = useState<"before" | "now" | undefined>(picked && "before");
  const [nudged, setNudged] = useState(false);
  const [highlight, setHighlight] = useState<Highlight>();
  const [report, runAgain] = useRun(source);
  const form = useRef<HTMLFormElement>(null);

  const right = report && rightChoice(question, report);
  const answer = committed && picked && right ? { chosen: picked, right, report } : undefined;
  const unchecked = committed && report && !right ? whyUnchecked(report) : undefined;
  const isRight = picked === right;
  const points = answer ? replyTo(answer.chosen, question, answer.report) : [];

  useLayoutEffect(() => {
    if (answer && committed === "now") onAnswer({ output: answer.chosen.output, right: isRight });
  }, [answer?.chosen]);

  function commit(event: Event): void {
    event.preventDefault();
    setNudged(!picked);
    if (picked) setCommitted("now");
    if (picked && report && !right) runAgain();
  }

  function focusChoice(index: number): HTMLInputElement | undefined {
    const input = form.current?.querySelectorAll("input")[index];
    input?.focus();
    return input;
  }

  function tryAgain(): void {
    setCommitted(undefined);
    setPicked(undefined);
    setHighlight(undefined);
    // After the drawing, which enables the choices.
    queueMicrotask(() => focusChoice(0));
  }

  function pickByNumber({ key, altKey, ctrlKey, metaKey }: KeyboardEvent): void {
    if (committed || altKey || ctrlKey || metaKey || !/^[1-9]$/.test(key)) return;
    focusChoice(Number(key) - 1)?.click();
  }

  function linesToStress(output: string): number[] {
    if (!answer) return [];
    const pair = [answer.chosen.output, answer.right.output];
    const other = pair.find((each) => each !== output);
    return pair.includes(output) && other !== undefined ? linesOnlyIn(output, other) : [];
  }

  const waiting = committed && !report ? "Running…" : "";
  return (
    <div
      class="predict practice-question od-frame od-bench"
      data-question={id.number}
      data-source={source}
      data-answered={answer && ""}
      onKeyDown={pickByNumber}
    >
      <header class="predict-heading practice-heading">
        <div class="practice-title">
          <p
            id="practice-round"
            class="predict-label"
            tabIndex={-1}
          >{`Practice, round ${round.number}`}</p>
          <h2 id="practice-heading" tabIndex={-1}>
            {`Question ${position + 1} of ${ROUND_LENGTH}`}
          </h2>
        </div>
        <Results round={round} current={position} />
        <CopyLink id={id} />
      </header>
      <MarkedCode
        source={source}
        report={answer?.report}
        highlight={answer && highlight}
        misread={isRight ? [] : points.flatMap(({ place }) => place?.line ?? [])}
      />

      <form ref={form} class="practice-form" autocomplete="off" onSubmit={commit}>
        <Choices
          outputs={choices.map(({ output }) => output)}
          picked={picked?.output}
          right={answer?.right.output}
          locked={committed !== undefined}
          showsKeys
          linesToStress={linesToStress}
          onPick={(output) => setPicked(choices.find((choice) => choice.output === output))}
        />
        <div class="predict-commit">
          <button class="od-button primary">
            {unchecked ? "Run it again" : "See what it prints"}
          </button>
          <span class="predict-status" role="status" data-waiting={waiting || undefined}>
            {nudged && !picked ? "Pick an output first." : (unchecked ?? waiting)}
          </span>
        </div>
      </form>

      {answer && (
        <Answer
          {...{ source, points, isRight, nextLabel, onNext }}
          report={answer.report}
          isNew={committed === "now"}
          onHighlight={(span, moved) => setHighlight({ span, moved })}
          onTryAgain={tryAgain}
        />
      )}
    </div>
  );
}
