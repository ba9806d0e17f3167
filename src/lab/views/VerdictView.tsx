import type { JSX } from "preact";
import type { Stop } from "../../course/contents.ts";
import { quickTokens } from "../../editor/colour/quick.ts";
import type { Mistake, Report, Verdict } from "../../report/types.ts";
import { counted } from "../../protocol/counts.ts";
import { TracePanel, type Highlighter } from "../../trace-views/TracePanel.tsx";
import { Guarded } from "./Guarded.tsx";
import { InlineCode } from "./InlineCode.tsx";
import { headlineOf, shorten } from "./wording.ts";

interface Traced {
  source: string;
  onHighlight: Highlighter;
}

export interface VerdictViewProps extends Traced {
  verdict: Verdict;
  /** Where a pass leads. */
  next?: Stop;
}

const STATUS_WORDS = { passed: "met", failed: "not met", unchecked: "not checked" } as const;

const PRINTED = { lines: 8, charactersPerLine: 200 };

/** The start of what the case printed, when there is no trace to show it. */
function printedIn({ logs, hiddenLogs, steps }: Report): string | undefined {
  if (steps.length > 0) return undefined;
  const lines = logs
    .slice(0, PRINTED.lines)
    .map(({ text }) => shorten(text, PRINTED.charactersPerLine));
  const rest = logs.length + hiddenLogs - lines.length;
  if (rest > 0) lines.push(`… and ${counted(rest, "more line")}`);
  return lines.length > 0 ? lines.join("\n") : undefined;
}

function Facts({ mistake }: { mistake: Mistake }): JSX.Element | null {
  const facts = [
    ["Expected", mistake.expected],
    ["Actual", mistake.actual],
    ["Printed", printedIn(mistake.report)],
  ].filter((fact): fact is [string, string] => fact[1] !== undefined);
  if (facts.length === 0) return null;
  return (
    <dl class="verdict-facts">
      {facts.map(([name, value]) => (
        <>
          <dt>{name}</dt>
          <dd>{value}</dd>
        </>
      ))}
    </dl>
  );
}

function FailingCase({ code }: { code: string }): JSX.Element {
  return (
    <div class="verdict-case">
      <div>
        <span>The case that fails</span>
        <button type="button" class="od-button" data-add-case="">
          Add to my code and try it
        </button>
      </div>
      <pre class="codebox">
        <code class="codebox-lines">
          {quickTokens(code.trim()).map((line) => (
            <span>
              {line.map(({ role, text }) => (
                <span class={role}>{text}</span>
              ))}
              {"\n"}
            </span>
          ))}
        </code>
      </pre>
    </div>
  );
}

function FirstFailure({ mistake, ...traced }: Traced & { mistake: Mistake }): JSX.Element {
  return (
    <div class="verdict-mistake" data-mistake="">
      <p class="verdict-message">
        {mistake.line !== undefined && `Line ${mistake.line}: `}
        <InlineCode text={mistake.message} />
      </p>
      {mistake.explanation && (
        <p>
          <InlineCode text={mistake.explanation} />
        </p>
      )}
      {mistake.reproduction && <FailingCase code={mistake.reproduction} />}
      <Facts mistake={mistake} />
      <Guarded subject="trace" report={mistake.report}>
        <TracePanel report={mistake.report} nested {...traced} />
      </Guarded>
    </div>
  );
}

export function VerdictView({ verdict, next, ...traced }: VerdictViewProps): JSX.Element {
  return (
    <div class="verdict" data-outcome={verdict.passed ? "passed" : "failed"}>
      <p class="verdict-headline">
        <span>{headlineOf(verdict)}</span>
        <span class="verdict-earlier">Outdated</span>
      </p>
      {verdict.mistake && <FirstFailure mistake={verdict.mistake} {...traced} />}
      {verdict.requirements.length > 0 && (
        <ul class="verdict-requirements">
          {verdict.requirements.map(({ title, status }) => (
            <li data-requirement={status}>
              <span>
                <InlineCode text={title} />
              </span>
              <span class="verdict-status">{STATUS_WORDS[status]}</span>
            </li>
          ))}
        </ul>
      )}
      {verdict.passed && next && (
        <a class="od-button primary verdict-next" href={`#${next.anchor}`}>
          {`${next.id ? "Next exercise" : "Read on"}: ${next.title}`}
        </a>
      )}
    </div>
  );
}
