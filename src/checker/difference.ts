import { clip } from "../runtime/console/format.ts";
import type { Case, Check } from "./index.ts";
import {
  codeOf,
  isDeclaration,
  type Ending,
  type Observed,
  type SpyCall,
  type Transcript,
} from "./script.ts";

/** The first place where an answer does not do what the model does. */
export interface Difference {
  /** The line during which it showed; the number of lines, if it came after them all. */
  at: number;
  /** The line whose ending is wrong or, if none is, the one that made the wrong calls. */
  subject: number;
  /** Both set when an ending is wrong. */
  expected?: string;
  actual?: string;
  ending?: Ending;
  extra?: SpyCall;
  missing?: SpyCall;
  stray?: Ending;
  calls: { expected: SpyCall[]; actual: SpyCall[] };
}

/** The calls of one list that the other has fewer of. */
function surplus(calls: SpyCall[], others: SpyCall[]): SpyCall[] {
  const left = others.map(({ text }) => text);
  return calls.filter(({ text }) => !left.includes(text) || !left.splice(left.indexOf(text), 1));
}

function differenceAt(
  at: number,
  model: Observed,
  answer: Observed,
  check: Check,
): Difference | undefined {
  const unneeded = surplus(model.calls, answer.calls).filter(({ name }) =>
    check.optional?.includes(name),
  );
  const calls = {
    expected: model.calls.filter((call) => !unneeded.includes(call)),
    actual: answer.calls,
  };
  const [extra] = surplus(calls.actual, calls.expected);
  const [missing] = surplus(calls.expected, calls.actual);
  const found = { at, subject: at, extra, missing, calls };

  const unended = check.async ? "is still waiting" : "finishes";
  for (const subject of new Set([...answer.endings.keys(), ...model.endings.keys()])) {
    const ending = answer.endings.get(subject);
    const [expected, actual] = [
      model.endings.get(subject)?.text ?? unended,
      ending?.text ?? unended,
    ];
    if (expected !== actual) {
      // A call that may be left out still says something of a wrong result.
      const [lacking] = surplus(model.calls, answer.calls);
      return { ...found, missing: missing ?? lacking, subject, expected, actual, ending };
    }
  }
  // The order in which overlapping callers act is left open.
  const reordered =
    !check.async && calls.actual.some(({ text }, index) => text !== calls.expected[index]?.text);
  if (extra || missing || reordered) return found;
  return answer.stray && { ...found, stray: answer.stray };
}

export function firstDifference(
  model: Transcript,
  answer: Transcript,
  check: Check,
): Difference | undefined {
  for (const [at, observed] of model.entries()) {
    const difference = differenceAt(at, observed, answer[at] as Observed, check);
    if (difference) return difference;
  }
  return undefined;
}

/** A line as a sentence names it. */
function nameOf(lines: Case, index: number): string {
  const line = lines[index] ?? "";
  const code = isDeclaration(line) ? codeOf(line).replace(/^[^=]*= /, "") : codeOf(line);
  return `\`${code.replace(/;$/, "").replace(/\s+/g, " ")}\``;
}

function listOf(calls: SpyCall[]): string {
  const texts = calls.map(({ text }) => text);
  if (texts.length > 2 && new Set(texts).size === 1) return `${texts[0]} ${texts.length} times`;
  return clip(texts.join(", then "), 200) || "nothing";
}

const PAST: [RegExp, string, string][] = [
  [/^gives (.*)/s, "gave `$1`", "give `$1`"],
  [/^throws (.*)/s, "threw `$1`", "throw `$1`"],
  [/^is still waiting/, "was still waiting", "still be waiting"],
  [/^never ends/, "did not stop. Is there an endless loop, or endless recursion?", ""],
  [/^finishes/, "finished", "finish"],
];

function reworded(text: string, form: 1 | 2): string {
  const words = PAST.find(([pattern]) => pattern.test(text));
  return clip(text, 300)
    .replaceAll("`", "'")
    .replace(/[‹›]/g, "")
    .replace(words?.[0] ?? "", words?.[form] ?? "");
}

function callsSentence({ extra, missing, calls }: Difference): string | undefined {
  if (extra && missing?.name === extra.name)
    return `called \`${extra.text}\` instead of \`${missing.text}\``;
  const isAlso = (call: SpyCall, others: SpyCall[]): boolean =>
    others.some(({ text }) => text === call.text);
  if (extra)
    return `called \`${extra.text}\`${isAlso(extra, calls.expected) ? " too often" : ", and should not have"}`;
  if (missing)
    return isAlso(missing, calls.actual)
      ? `called \`${missing.text}\` too few times`
      : `did not call \`${missing.text}\``;
  return undefined;
}

/** Exactly what happened, with no word about why. */
export function describeDifference(
  difference: Difference,
  lines: Case,
): { message: string; expected?: string; actual?: string } {
  const { at, subject, expected, actual, calls, stray } = difference;
  if (stray)
    return {
      message: `Your code ${reworded(stray.text, 1)} later, when nothing was waiting for it.`,
    };
  const called = callsSentence(difference);
  const name = subject < lines.length ? nameOf(lines, subject) : "After the last line, your code";
  if (expected === undefined || actual === undefined) {
    return {
      message: `${name} ${called ?? "made the right calls in the wrong order"}.`,
      expected: `calls ${listOf(calls.expected)}`,
      actual: `calls ${listOf(calls.actual)}`,
    };
  }
  if (actual === "never ends") return { message: `${name} ${reworded(actual, 1)}` };
  const when = subject === at || at >= lines.length ? "" : `After ${nameOf(lines, at)}, `;
  const told = `${when}${name} ${reworded(actual, 1)}, and should ${reworded(expected, 2)}.`;
  const onlyLooks = !codeOf(lines[subject]).includes("(");
  const withCalls = (made: SpyCall[], text: string): string =>
    `${called ? `calls ${listOf(made)}; ` : ""}${clip(text, 300).replace(/[‹›]/g, "")}`;
  return {
    message: onlyLooks
      ? told.replace(" gave `", " is then `").replace("should give", "should be")
      : told,
    expected: withCalls(calls.expected, expected),
    actual: withCalls(calls.actual, actual),
  };
}
