import { summarise } from "../../report/summary.ts";
import type { Report, Verdict } from "../../report/types.ts";
import { counted } from "../trace/phrase.ts";

/** A screen reader is told this much of the output; the rest is there to be read. */
const SPOKEN = { lines: 5, charactersPerLine: 120 };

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
    .filter((sentence) => sentence !== undefined && sentence !== "")
    .join(". ")
    .replaceAll(".. ", ". ")
    .replaceAll("`", "");
}

export function sayVerdict(verdict: Verdict): string {
  return asSpeech([headlineOf(verdict), verdict.mistake?.message, verdict.mistake?.explanation]);
}

export function sayRun({ state, failure, logs, hiddenLogs, totals }: Report): string {
  const ending = { running: "Running", done: "Finished", error: "Failed", stopped: "Stopped" };
  return asSpeech([
    failure?.line === undefined ? ending[state] : `${ending[state]} on line ${failure.line}`,
    failure?.message,
    `Printed ${counted(logs.length + hiddenLogs, "line")}`,
    ...logs.slice(0, SPOKEN.lines).map(({ text }) => shorten(text, SPOKEN.charactersPerLine)),
    summarise(totals),
  ]);
}
