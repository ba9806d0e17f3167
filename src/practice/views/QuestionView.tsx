import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { Output } from "../../lab/views/Output.tsx";
import type { Report } from "../../report/types.ts";
import type { SavedChoice } from "../../storage/index.ts";
import { playgroundLink } from "../../storage/share-link.ts";
import { TracePanel } from "../../trace-views/TracePanel.tsx";
import { rightChoice } from "../confirm.ts";
import type { Question } from "../questions/question.ts";
import { ROUND_LENGTH } from "../round.ts";
import { Choices } from "../../lab/predict/Choices.tsx";
import { CopyLink } from "./CopyLink.tsx";
import { MarkedCode, type Highlight } from "./MarkedCode.tsx";
import { Reply } from "./Reply.tsx";
import { useRun } from "./use-run.ts";

interface Props {
  question: Question;
  /** How many answers came before this one's. */
  index: number;
  /** The output that the reader chose when they first answered it. */
  savedOutput: string | undefined;
  nextLabel: string;
  onAnswer(choice: SavedChoice): void;
  onNext(): void;
}

function whyUnmarked({ failure }: Report): string {
  const cause = failure?.message ?? "The run did not print what this question expects.";
  return `Your answer has not been marked. ${cause}`;
}

/** One question. Give each its own `key`. */
export function QuestionView(props: Props): JSX.Element {
  const { question, index, savedOutput, nextLabel, onAnswer, onNext } = props;
  const { seed, source, choices } = question;
  const [picked, setPicked] = useState(choices.find(({ output }) => output === savedOutput));
  const [committed, setCommitted] = useState<"before" | "now" | undefined>(picked && "before");
  const [nudged, setNudged] = useState(false);
  const [highlight, setHighlight] = useState<Highlight>();
  const [report, runAgain] = useRun(source);
  const form = useRef<HTMLFormElement>(null);
  const reply = useRef<HTMLDivElement>(null);

  const right = report && rightChoice(question, report);
  const answer = committed && picked && right ? { chosen: picked, right, report } : undefined;
  const unmarked = committed && report && !right ? whyUnmarked(report) : undefined;

  useLayoutEffect(() => {
    if (!answer || committed !== "now") return;
    onAnswer({ output: answer.chosen.output, right: answer.chosen === answer.right });
    // The button has gone, and moving the focus has the reply read aloud.
    reply.current?.focus();
  }, [answer?.chosen]);

  function commit(event: Event): void {
    event.preventDefault();
    setNudged(!picked);
    if (picked) setCommitted("now");
    if (picked && report && !right) runAgain();
  }

  function tryAgain(): void {
    setCommitted(undefined);
    setPicked(undefined);
    setHighlight(undefined);
    // After the drawing, which enables the choices.
    queueMicrotask(() => form.current?.querySelector("input")?.focus());
  }

  const waiting = committed && !report ? "Running…" : "";
  return (
    <section
      class="predict practice-question od-frame od-bench"
      data-question={seed}
      data-source={source}
      data-answered={answer && ""}
      aria-labelledby="practice-heading"
    >
      <header class="predict-heading practice-heading">
        <h2 id="practice-heading" tabIndex={-1}>
          <span class="predict-label">{`Round ${Math.floor(index / ROUND_LENGTH) + 1}`}</span>{" "}
          {`Question ${(index % ROUND_LENGTH) + 1} of ${ROUND_LENGTH}`}
        </h2>
        <CopyLink seed={seed} />
      </header>
      <MarkedCode source={source} report={answer?.report} highlight={answer && highlight} />

      <form ref={form} autocomplete="off" onSubmit={commit}>
        <Choices
          outputs={choices.map(({ output }) => output)}
          picked={picked?.output}
          right={answer?.right.output}
          locked={committed !== undefined}
          onPick={(output) => setPicked(choices.find((choice) => choice.output === output))}
        />
        <div class="predict-commit">
          <button class="od-button primary">
            {unmarked ? "Run it again" : "See what it prints"}
          </button>
          <span class="predict-status" role="status" data-waiting={waiting || undefined}>
            {nudged && !picked ? "Pick an output first." : (unmarked ?? waiting)}
          </span>
        </div>
      </form>

      {answer && (
        <div class="practice-answer">
          <div
            ref={reply}
            class="predict-reply"
            data-right={`${answer.chosen === answer.right}`}
            tabIndex={-1}
          >
            <Reply question={question} chosen={answer.chosen} />
          </div>
          <div class="predict-run">
            <p class="predict-label">Output</p>
            <Output report={answer.report} />
            <div class="predict-trace">
              <TracePanel
                source={source}
                report={answer.report}
                onHighlight={(span, moved) => setHighlight({ span, moved })}
              />
            </div>
          </div>
          <div class="practice-actions">
            <button type="button" class="od-button primary" onClick={onNext}>
              {nextLabel}
            </button>
            <button type="button" class="od-button quiet" onClick={tryAgain}>
              Try again
            </button>
            <a class="od-button quiet" href={playgroundLink(source)}>
              Open in the playground
            </a>
          </div>
        </div>
      )}
    </section>
  );
}
