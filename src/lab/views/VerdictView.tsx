import type { JSX } from "preact";
import type { Stop } from "../../course/contents.ts";
import type { Obstacle, Verdict } from "../../report/types.ts";
import { TracePanel, type Highlighter } from "../../trace-views/TracePanel.tsx";
import { CauseView } from "./CauseView.tsx";
import { Guarded } from "./Guarded.tsx";
import { InlineCode } from "./InlineCode.tsx";
import { StoryView } from "./StoryView.tsx";
import {
  describeError,
  describeMarks,
  describeObstacle,
  headlineOf,
  shorten,
} from "./verdict-wording.ts";

export interface VerdictViewProps {
  verdict: Verdict;
  /** The code that was checked. */
  source: string;
  /** Whether a cause is still being sought. */
  seeking: boolean;
  onHighlight: Highlighter;
  /** Where a pass leads. */
  next?: Stop;
}

const LONGEST_ERROR = 600;

function QuotedError(error: { text: string; line?: number; rethrownOn?: number }): JSX.Element {
  const { heading, text } = describeError(error.text, error.line, error.rethrownOn);
  return (
    <blockquote class="verdict-error">
      <b>{heading}</b>
      <InlineCode text={shorten(text, LONGEST_ERROR)} />
    </blockquote>
  );
}

function ObstacleView({ obstacle }: { obstacle: Obstacle }): JSX.Element {
  const { words, error, line } = describeObstacle(obstacle);
  return (
    <div class="verdict-body" data-mistake="">
      <p>
        <InlineCode text={words} />
      </p>
      {error && <QuotedError text={error} line={line} />}
    </div>
  );
}

function FailingCase({
  verdict,
  source,
  seeking,
  onHighlight,
}: VerdictViewProps): JSX.Element | null {
  const { failing, cause, rules } = verdict;
  const rule = rules[failing?.story.address.rule ?? -1];
  if (!failing || !rule) return null;
  const { story, report } = failing;
  const marks = describeMarks(verdict);
  return (
    <div data-mistake="">
      <div class="verdict-body">
        <p class="verdict-rule">
          <span class="sr-only">This rule is broken: </span>
          <InlineCode text={rule.words} />
        </p>
        <StoryView story={story} />
        {story.error?.text && <QuotedError {...story.error} text={story.error.text} />}
        {cause && <CauseView cause={cause} source={source} />}
        {seeking && <p class="verdict-proof">Looking for the cause…</p>}
        <details class="verdict-more">
          <summary>Hint for this rule</summary>
          <p>
            <InlineCode text={rule.hint} />
          </p>
        </details>
        {marks && <p class="verdict-proof">{marks}</p>}
      </div>
      <Guarded subject="trace" report={report}>
        <TracePanel nested {...{ report, source, onHighlight }} />
      </Guarded>
    </div>
  );
}

export function VerdictView(props: VerdictViewProps): JSX.Element {
  const { verdict, next } = props;
  return (
    <div class="verdict" data-outcome={verdict.passed ? "passed" : "failed"}>
      <p class="verdict-headline">
        <span data-headline="">{headlineOf(verdict)}</span>
        <span class="verdict-earlier">Outdated</span>
      </p>
      {verdict.obstacle && <ObstacleView obstacle={verdict.obstacle} />}
      <FailingCase {...props} />
      {verdict.passed && next && (
        <a class="od-button primary verdict-next" href={`#${next.anchor}`}>
          {`${next.id ? "Next exercise" : "Read on"}: ${next.title}`}
        </a>
      )}
    </div>
  );
}
