import { summarise } from "../../report/summary.ts";
import type { Failure, ProvedCause, Report, Verdict } from "../../report/types.ts";
import { inBrief } from "../state/runs.ts";
import { counted } from "../../protocol/counts.ts";
import { withOwnBackticks } from "../../protocol/marked-code.ts";
import type { Happening } from "../../protocol/story.ts";
import { UNTRACED } from "./advice-wording.ts";
import {
  describeCause,
  describeHappening,
  describeObstacle,
  headlineOf,
  NOTHING,
  shorten,
} from "./verdict-wording.ts";

/** A screen reader is told this much of the output; the rest is there to be read. */
const SPOKEN = { lines: 5, charactersPerLine: 120, charactersOfError: 400 };

function asSpeech(sentences: (string | undefined)[]): string {
  const speech = sentences
    .filter((sentence): sentence is string => Boolean(sentence))
    .map((sentence) => (/[.?!…]$/.test(sentence) ? sentence : `${sentence}.`))
    .join(" ");
  return withOwnBackticks(speech.replaceAll("`", ""));
}

function sayProblem({ line, message }: Pick<Failure, "line" | "message">): string {
  return inBrief({ line, message: shorten(message, SPOKEN.charactersOfError) });
}

export function sayVerdict(verdict: Verdict, source: string): string {
  const { rules, obstacle, failing, cause } = verdict;
  const { words, error, line } = obstacle ? describeObstacle(obstacle) : {};
  const wrong = failing?.story.wrong;
  const told = (happenings: Happening[]): string =>
    happenings.map(describeHappening).join(", ") || NOTHING;
  return asSpeech([
    headlineOf(verdict),
    words,
    error && sayProblem({ line, message: error }),
    failing && `Broken rule: ${rules[failing.story.address.rule]?.words}`,
    wrong &&
      `It goes wrong at: ${wrong.words}. Expected: ${told(wrong.expected)}. Yours: ${told(wrong.actual)}`,
    cause && sayCause(cause, source),
  ]);
}

export function sayCause(cause: ProvedCause, source: string): string {
  return inBrief({
    line: "line" in cause ? cause.line : undefined,
    message: describeCause(cause, source).matter,
  });
}

export function sayRun(report: Report): string {
  const { state, failure, logs, hiddenLogs, totals, slips, lazyOffers, handFixes } = report;
  const isNeedless = [...lazyOffers, ...handFixes].some(({ outcome }) => outcome === "ended-run");
  // The message of a stopped run opens with that word itself.
  const ending = { running: "Running", done: "Finished", error: "Failed", stopped: undefined };
  return asSpeech([
    ending[state],
    failure && sayProblem(failure),
    isNeedless ? "The error came from a fallback that was not needed" : undefined,
    report.untraced ? UNTRACED : undefined,
    `Printed ${counted(logs.length + hiddenLogs, "line")}`,
    ...logs.slice(0, SPOKEN.lines).map(({ text }) => shorten(text, SPOKEN.charactersPerLine)),
    summarise(totals),
    ...slips.slice(0, SPOKEN.lines).map(({ line, text }) => inBrief({ line, message: text })),
  ]);
}
