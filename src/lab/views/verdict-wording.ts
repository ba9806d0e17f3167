// A verdict's facts, put into words. Backticks mark code.
import { counted } from "../../protocol/counts.ts";
import { markAsCode, withOwnBackticks } from "../../protocol/marked-code.ts";
import type { Happening, Mended, RuleStatus } from "../../protocol/story.ts";
import type { Obstacle, ProvedCause, Verdict } from "../../report/types.ts";
import { quote } from "../../trace-views/excerpt.ts";

const LONGEST_VALUE = 160;
/** The sentence in which the library says what went wrong. Its advice follows that. */
const LIBRARY_ERROR =
  /^\w*Error: \w+\(\) (?:was called on None|(?:takes|needs) .*?, but got .*?)\.(?= [A-Z])/;
export const NOTHING = "nothing happens";

export function shorten(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length)}…` : text;
}

/** What cannot be written out, such as a promise, is named in words. */
function asValue(text: string): string {
  const [, words] = /^‹([^›]*)›$/.exec(text) ?? [];
  return words ?? markAsCode(shorten(text, LONGEST_VALUE).replace(/[‹›]/g, ""));
}

export function headlineOf({ passed, rules, obstacle, failing }: Verdict): string {
  const met = rules.filter(({ status }) => status === "met").length;
  if (passed) return "Passed: every rule is met.";
  if (obstacle || !failing)
    return met > 0
      ? "Not yet: your code does not run to its end."
      : "Not yet: your code could not be checked.";
  // A count of the rules that are met would make those that are not judged sound broken.
  const broken = rules.filter(({ status }) => status === "broken").length;
  if (met + broken < rules.length)
    return `Not yet: your code breaks at least ${counted(broken, "rule")}.`;
  return `Not yet: ${met} of ${counted(rules.length, "rule")} met.`;
}

/** Says how the cases were run, how much a tick claims, and why some rules are neither ticked nor crossed. */
export function describeMarks({ rules }: Verdict): string {
  const count = (wanted: RuleStatus): number =>
    rules.filter(({ status }) => status === wanted).length;
  return [
    "Each test starts afresh, and skips any example lines at the end of your code.",
    count("met") > 0 && "A tick means that the tests of that rule passed.",
    count("unchecked") > 0 &&
      `${counted(count("unchecked"), "other rule")} will be judged when you have fixed what is broken.`,
  ]
    .filter(Boolean)
    .join(" ");
}

/** An error, and where it came from. The library's advice is general, so it may not fit this exercise. */
export function describeError(
  error: string,
  line?: number,
  rethrownOn?: number,
): { heading: string; text: string } {
  const origin =
    rethrownOn === undefined
      ? `from line ${line}`
      : `which arose on line ${line} and was thrown on line ${rethrownOn}`;
  return {
    heading: line === undefined ? "The error: " : `The error, ${origin}: `,
    text: LIBRARY_ERROR.exec(error)?.[0] ?? error,
  };
}

export function describeHappening({ kind, text, inWords, gave, threw, of }: Happening): string {
  const value = inWords ? text : asValue(text);
  const subject = of === undefined ? "" : `step ${of} `;
  const outcome = threw ? ", which throws" : gave ? ` and gets ${asValue(gave)}` : "";
  switch (kind) {
    case "calls":
      return `calls ${value}${outcome}`;
    case "does":
      return text;
    case "no-call":
      return `does not call ${value}`;
    case "gives":
      return `${subject}returns ${value}`;
    case "is":
      return value;
    case "throws":
      return `${subject}throws ${inWords ? text : "an error"}`;
    case "uncaught":
      return "an error is never caught, such as a rejected promise that nobody handles";
    case "never-ends":
      return `${subject}never ends`;
    case "waits":
      return `${subject}is still waiting`;
    case "finishes":
      return `${subject}finishes with no error`;
  }
}

/** A sentence, and the error to quote by itself under it. */
export function describeObstacle(obstacle: Obstacle): {
  words: string;
  error?: string;
  line?: number;
} {
  if (obstacle.kind === "empty")
    return {
      words:
        "There is no code to check: it is empty, or all commented out. Reset brings the starting code back.",
    };
  if (obstacle.kind === "no-export")
    return {
      words: `Your code does not export \`${obstacle.name}\`. Check looks for it by that name, so it needs \`export\` in front.`,
    };
  const { cause, message, thrown, line } = obstacle.failure;
  if (cause === "syntax") return { words: "Your code could not be read.", error: message, line };
  if (cause === "threw")
    return {
      words: "Your code throws an error when the file is run.",
      error: thrown ?? message,
      line,
    };
  return { words: "Your code did not finish.", error: message, line };
}

const PROOFS: Record<Mended, string> = {
  all: "passes the check",
  rule: "passes the check for this rule, but not yet the whole check",
};

const TIMES = ["first", "second", "third", "fourth"];

type ChangeCause = Extract<ProvedCause, { kind: "change" }>;

function describeValues({ matter, quoted, values }: ChangeCause): string | undefined {
  if (!values) return undefined;
  const { was, needed, time } = values;
  const when = time === undefined ? "In this case" : `The ${TIMES[time]} time that this code runs,`;
  const subject = matter?.startsWith(quoted) ? "it" : quoted;
  const seen = `${when} ${subject} is ${asValue(was)}.`;
  return needed
    ? `${seen} If it were ${asValue(needed)}, the failing step would meet the rule.`
    : seen;
}

function describeChange(cause: ChangeCause): string {
  return [cause.matter, describeValues(cause), cause.known].filter(Boolean).join(" ");
}

/** Where a change has more than one line, the reader must not think that one is enough. */
function describeProof({ edits, mended }: ChangeCause, source: string): string {
  const lines = [...new Set(edits.map(({ start }) => source.slice(0, start).split("\n").length))];
  const where =
    lines.length > 1
      ? ` It changes lines ${lines.slice(0, -1).join(", ")} and ${lines.at(-1)}.`
      : "";
  return `We tried a small fix on a copy of your code.${where} The copy ${PROOFS[mended]}.`;
}

/** What is the matter, and how that is known. */
export function describeCause(
  cause: ProvedCause,
  source: string,
): { matter: string; proof?: string } {
  switch (cause.kind) {
    case "eager-argument":
      return {
        matter: `${asValue(quote(source, cause.code))} is evaluated before the \`${cause.method}\` method is called, so it ran although there was already a value.`,
      };
    case "early-work":
      return {
        matter: `${asValue(quote(source, cause.code))} runs too early. Line ${cause.fallbackLine} then finds a value, so in this case the result is thrown away.`,
      };
    case "remembers":
      return {
        matter:
          "These steps go wrong only when the earlier ones come first. So your code remembers something from one use to the next.",
      };
    case "known":
      return { matter: cause.words };
    case "change":
      return {
        matter: describeChange(cause),
        proof: describeProof(cause, source),
      };
  }
}

/** The whole of a verdict as plain lines, for a terminal or a test. */
export function verdictAsText(verdict: Verdict, source: string): string {
  const { rules, obstacle, failing, cause } = verdict;
  const told = (happenings: Happening[]): string =>
    happenings.map(describeHappening).join("; ") || NOTHING;
  const lines = [headlineOf(verdict), ...rules.map(({ status, words }) => `[${status}] ${words}`)];
  if (obstacle) lines.push(...Object.values(describeObstacle(obstacle)).map(String));
  if (failing) {
    const { earlier, wrong, error, ...story } = failing.story;
    let number = 0;
    for (const { givens, steps } of earlier ? [earlier, story] : [story])
      lines.push(
        ...givens,
        ...steps.map(
          ({ words, did }) => `${++number}. ${words}${did.length > 0 ? `: ${told(did)}` : ""}`,
        ),
      );
    lines.push(
      `${++number}. ${wrong.words}`,
      `   Expected: ${told(wrong.expected)}`,
      `   Yours: ${told(wrong.actual)}`,
    );
    if (error?.text) {
      const { heading, text } = describeError(error.text, error.line, error.rethrownOn);
      lines.push(heading + text);
    }
  }
  if (cause) {
    const { matter, proof = "" } = describeCause(cause, source);
    lines.push(`Cause: ${"line" in cause ? `Line ${cause.line}: ` : ""}${matter} ${proof}`.trim());
  }
  if (failing) lines.push(describeMarks(verdict));
  return withOwnBackticks(lines.filter(Boolean).join("\n"));
}
