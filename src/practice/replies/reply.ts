// The reply to a choice, made from the real run of its program.
import type { Report, Span } from "../../report/types.ts";
import { BELIEFS, type Belief } from "../beliefs.ts";
import type { Choice, Question, Trap } from "../question.ts";
import { TELLERS, type Account, type Stretch } from "./accounts.ts";
import { callsIn, lineAt } from "./calls.ts";
import { firstDifference } from "./difference.ts";

/** Where stepping starts: one of the report's steps, or work that was done ahead of a step. */
export interface Start {
  among: "steps" | "works";
  index: number;
  line: number;
}

/** One paragraph of a reply. */
export interface Point {
  belief: Belief;
  /** The line that it is about, and where in the run to look. */
  place?: { line: number; start: Start };
  /** Backticks mark code. */
  text: string;
}

/** More would not fit the screen. Only the right answer to a seed can have a third. */
const MOST_POINTS = 2;

function stretchOf(span: Span, source: string, report: Report): Stretch {
  return {
    calls: callsIn(span, source, report),
    search(pattern) {
      const match = pattern.exec(source.slice(span.start, span.end));
      if (!match) return undefined;
      const [text, captured = ""] = match;
      return { line: lineAt(source, span.start + match.index), text, captured };
    },
  };
}

function startOf({ line, call }: Account, { works }: Report): Start {
  const work = works.findIndex(({ site }) => site.line === line);
  return work >= 0
    ? { among: "works", index: work, line }
    : { among: "steps", index: call.index, line: call.line };
}

function sentence(clause: string): string {
  return `${clause.charAt(0).toUpperCase()}${clause.slice(1)}.`;
}

function differenceIn({ printed, expected }: Trap, stretch: Stretch): string {
  const [real, imagined] = [printed.at(-1), expected.at(-1)];
  const test = stretch.search(/console\.log\((.*)\);$/);
  // A bare `true` or `false` does not say what it is about.
  if (test && (real === "true" || real === "false"))
    return `So \`${test.captured}\` on line ${test.line} is \`${real}\`, where your choice has \`${imagined}\`.`;
  return firstDifference(printed, expected);
}

function pointOn(trap: Trap, wasChosen: boolean, source: string, report: Report): Point {
  const { belief, span } = trap;
  const stretch = stretchOf(span, source, report);
  const account = TELLERS[belief](stretch);
  const difference = wasChosen ? [differenceIn(trap, stretch)] : [];
  // The run does not show the place, so only the general rule can be claimed.
  if (!account) return { belief, text: [BELIEFS[belief].rule, ...difference].join(" ") };

  const { line, situation, expectation, outcome } = account;
  const clauses = wasChosen
    ? [situation, `you may be expecting ${expectation}`, `but ${outcome}`]
    : [situation, outcome];
  const text = [...clauses.map(sentence), ...difference].join(" ");
  return { belief, place: { line, start: startOf(account, report) }, text };
}

/** A wrong choice hears about its own mistakes, and the right one about those that it avoided. */
export function replyTo({ beliefs }: Choice, { source, traps }: Question, report: Report): Point[] {
  const isWrong = beliefs.length > 0;
  return traps
    .filter(({ belief }) => !isWrong || beliefs.includes(belief))
    .slice(0, MOST_POINTS)
    .map((trap) => pointOn(trap, isWrong, source, report))
    .sort((a, b) => (a.place?.line ?? 0) - (b.place?.line ?? 0));
}
