import { DEFAULT, givesOption, isOperator, traitsOf } from "../protocol/methods.ts";
import type { SlotState, Step, WastedWork } from "../report/types.ts";
import { quote } from "./excerpt.ts";
import { code, say, sentence, type Phrase } from "./phrase.ts";

/** What to call the receiver: its name in the code, or else its kind. */
function receiver(step: Step): Phrase {
  if (step.site.receiverName) return code(step.site.receiverName);
  if (step.method === DEFAULT) return ["the value"];
  if (isOperator(step.method)) return ["the left side"];
  return [step.key === undefined ? "the Option" : "the Map"];
}

/** What the receiver holds or held, such as "`cache` was empty". */
export function holding(step: Step, state: SlotState, tense: "past" | "present"): Phrase {
  const [is, has, holds] = tense === "past" ? ["was", "had", "held"] : ["is", "has", "holds"];
  const name = receiver(step);
  if (step.method === DEFAULT && state.text === "…") return say`${name} ${is} given`;
  if (isOperator(step.method)) {
    const falsy = !state.full && traitsOf(step.method).missing === "falsy" ? ` (falsy)` : "";
    return say`${name} ${is} ${code(state.text)}${falsy}`;
  }
  if (step.key !== undefined) {
    return state.full
      ? say`${name} ${holds} ${code(state.text)} under ${code(step.key)}`
      : say`${name} ${has} no entry for ${code(step.key)}`;
  }
  return state.full ? say`${name} ${holds} ${code(state.text)}` : say`${name} ${is} empty`;
}

/** A value with more characters than this is given once in a sentence. */
const SHORT = 12;

/** Whether a step found a long value in its receiver, and gave that very value back. */
function returnsWhatItFound({ before, method, result }: Step): boolean {
  if (!before.full || before.text.length <= SHORT || result === undefined) return false;
  return !method.startsWith("mapOr");
}

/** What the step left in its receiver; nothing when the run did not see it. */
function aftermath(step: Step, tense: "past" | "present"): Phrase | undefined {
  const { before, after, method } = step;
  if (!after) return undefined;
  // A left side is read only once, so the run cannot tell what a fallback did to it.
  if (isOperator(method) && !step.stored && (!before.full || !step.site.receiverName))
    return undefined;
  const name = receiver(step);
  const same = !step.stored && after.full === before.full && after.text === before.text;
  const when = same ? "still" : "now";
  if (after.full && after.text.length > SHORT) {
    const holder = step.key === undefined ? name : ["that entry"];
    if (step.stored && after.text === step.result) return say`${holder} now holds it`;
    if (same && returnsWhatItFound(step)) {
      const isWrapped = tense === "present" && step.result !== after.text;
      return say`${holder} still holds ${isWrapped ? "the value inside" : "it"}`;
    }
    // Code ran in between, and two values may look alike, so this claims no more than was seen.
    if (same && (tense === "past" || after.text === step.result))
      return say`${holder} still holds a value`;
  }
  if (isOperator(method)) return say`${name} is ${when} ${code(after.text)}`;
  if (step.key !== undefined) {
    if (!after.full) return say`${name} ${when} has no such entry`;
    return say`that entry is ${when} ${code(after.text)}`;
  }
  return after.full
    ? say`${name} ${when} holds ${code(after.text)}`
    : say`${name} is ${when} empty`;
}

/** Whether a factory did run, and it was its result that the method turned down. */
function resultWasRefused({ refused, lazy, fallback }: Step): boolean {
  return !!refused && lazy && fallback !== undefined;
}

/** Whether the step ended before its method could be called. */
function neverCalled({ calledAt, method }: Step): boolean {
  return calledAt === undefined && !isOperator(method);
}

/** Whether the method gets to look in its slot before its fallback runs. */
export function startsInside(step: Step): boolean {
  return step.lazy && !neverCalled(step);
}

export function thrownBy(step: Step): Phrase {
  return step.thrown === undefined ? ["an error"] : code(step.thrown);
}

/** "but had no value either". */
export function emptyToo({ method }: Step, tense: "past" | "present"): string {
  if (traitsOf(method).missing === "falsy") return `${tense === "past" ? "was" : "is"} falsy too`;
  return `${tense === "past" ? "had" : "has"} no value either`;
}

function fallbackStory(step: Step): Phrase {
  const needed = !step.before.full;
  const where = isOperator(step.method)
    ? ""
    : startsInside(step)
      ? " inside the call"
      : " before the call";
  // A later argument threw, so whether the fallback was needed never came up.
  if (neverCalled(step) && step.fate && step.fate !== "threw")
    return say`but a later argument threw ${thrownBy(step)}`;
  switch (step.fate) {
    case undefined:
      return say`and the fallback began${where} but has not finished`;
    case "skipped":
      return step.site.earlier
        ? say`so the fallback was not needed`
        : say`so the fallback never ran`;
    case "used":
      if (step.refused)
        return say`so the fallback ran and produced ${code(step.fallback ?? "")}, but the assignment failed`;
      if (step.empty)
        return say`so the fallback ${step.lazy ? `ran${where}` : "was needed"}, but ${emptyToo(step, "past")}`;
      return step.lazy
        ? say`so the fallback ran${where}`
        : say`so the fallback (evaluated${where}) was used`;
    case "wasted": {
      if (step.early)
        return step.lazy
          ? say`so the fallback was not needed, but the work for it was already done`
          : say`so the fallback was thrown away`;
      if (step.lazy)
        return say`so the callback was not called, but making it took work before the call`;
      const { fallback, before } = step;
      const repeats = before.text.length > SHORT && fallback?.includes(before.text);
      const value = fallback === undefined || repeats ? ["its value"] : code(fallback);
      return say`but the fallback ran${where} anyway and ${value} was thrown away`;
    }
    case "unused":
      return say`so the fallback (evaluated${where}) was not needed`;
    case "threw": {
      if (resultWasRefused(step))
        return say`so the fallback ran${where}, but did not return an Option`;
      if (step.given !== undefined)
        return say`and the argument was evaluated first and produced ${code(step.given)}, but the call was refused`;
      if (step.refused) return say`but the call was refused`;
      const link = !needed ? "but" : startsInside(step) ? "so" : "and";
      return say`${link} the fallback ran${where} and threw ${thrownBy(step)}`;
    }
  }
}

/** What came back from the call. */
function outcome(step: Step, tense: "past" | "present"): Phrase {
  const verb = (past: string, present: string): string => (tense === "past" ? past : present);
  const method = code(step.method);
  if (step.result !== undefined) {
    const gave = verb("returned", "returns");
    // In the past tense, the sentence opened with the value.
    if (tense === "present" || !returnsWhatItFound(step))
      return say`${method} ${gave} ${code(step.result)}`;
    const wrapped = givesOption(step.method) ? "a Some of " : "";
    return say`${method} ${gave} ${wrapped}the value it found`;
  }
  if (neverCalled(step)) return say`${method} ${verb("was", "is")} never called`;
  if (step.fate === "threw" && !step.refused) return say`nothing ${verb("came", "comes")} back`;
  return say`${method} ${verb("threw", "throws")} ${thrownBy(step)}`;
}

/** What came back, and what the receiver holds now. Nothing, for a default that was not needed. */
export function ending(step: Step, tense: "past" | "present"): Phrase {
  if (step.method === DEFAULT && step.result !== undefined)
    return step.before.full ? [] : say`: ${receiver(step)} is ${code(step.result)}`;
  const left = aftermath(step, tense);
  return left ? say`: ${outcome(step, tense)}, and ${left}` : say`: ${outcome(step, tense)}`;
}

function nothingUsed(source: string, site: WastedWork["site"]): Phrase {
  return say`${code(quote(source, site))} ran on line ${String(site.line)}, and nothing used its result`;
}

/** A second sentence, where a step's story reaches outside the step. */
export function postscript(step: Step, source: string): Phrase {
  const { early, overwrote, overlapped, fate, site } = step;
  if (early) return [" ", ...sentence(nothingUsed(source, early))];
  if (site.earlier && (fate === "unused" || fate === "skipped"))
    return say` The fallback uses ${code(quote(source, site.earlier))}, whose value was made earlier.`;
  if (overwrote === undefined) return [];
  return overlapped
    ? say` Two callers overlapped, and this one overwrote the other’s ${code(overwrote)}.`
    : say` That overwrote ${code(overwrote)}, which was stored while the fallback ran.`;
}

/** A whole step: the slot, the fallback, the result and the slot again. */
export function describeStep(step: Step, source: string): Phrase {
  const opening = say`${holding(step, step.before, "past")}, ${fallbackStory(step)}`;
  return [
    ...sentence(step.fate === undefined ? opening : say`${opening}${ending(step, "past")}`),
    ...postscript(step, source),
  ];
}

export function describeWork({ fallbackLines: lines }: WastedWork): Phrase {
  const where = new Intl.ListFormat("en-GB").format(lines.map(String));
  return say`Nothing used its result: it was only the fallback on ${lines.length === 1 ? "line" : "lines"} ${where}, which was not needed.`;
}
