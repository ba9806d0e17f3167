import { summarise } from "../../report/summary.ts";
import type { Failure, Report, Verdict } from "../../report/types.ts";
import { inBrief } from "../state/runs.ts";
import { counted } from "../../protocol/counts.ts";

/** A screen reader is told this much of the output; the rest is there to be read. */
const SPOKEN = { lines: 5, charactersPerLine: 120, charactersOfError: 400 };

export function shorten(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length)}…` : text;
}

export function headlineOf({ passed, requirements }: Verdict): string {
  const met = requirements.filter(({ status }) => status === "passed").length;
  const checked = requirements.some(({ status }) => status !== "unchecked");
  const outcome = passed ? "Passed" : "Not yet";
  return checked
    ? `${outcome}: ${met} of ${counted(requirements.length, "requirement")} met.`
    : `${outcome}.`;
}

function asSpeech(sentences: (string | undefined)[]): string {
  return sentences
    .filter((sentence): sentence is string => Boolean(sentence))
    .map((sentence) => (/[.?!…]$/.test(sentence) ? sentence : `${sentence}.`))
    .join(" ")
    .replaceAll("`", "");
}

function sayProblem({ line, message }: Pick<Failure, "line" | "message">): string {
  return inBrief({ line, message: shorten(message, SPOKEN.charactersOfError) });
}

export function sayVerdict(verdict: Verdict): string {
  const { mistake } = verdict;
  return asSpeech([headlineOf(verdict), mistake && sayProblem(mistake), mistake?.explanation]);
}

export function sayRun({ state, failure, logs, hiddenLogs, totals, slips }: Report): string {
  // The message of a stopped run opens with that word itself.
  const ending = { running: "Running", done: "Finished", error: "Failed", stopped: undefined };
  return asSpeech([
    ending[state],
    failure && sayProblem(failure),
    `Printed ${counted(logs.length + hiddenLogs, "line")}`,
    ...logs.slice(0, SPOKEN.lines).map(({ text }) => shorten(text, SPOKEN.charactersPerLine)),
    summarise(totals),
    ...slips.slice(0, SPOKEN.lines).map(({ line, text }) => inBrief({ line, message: text })),
  ]);
}
