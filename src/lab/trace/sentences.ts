import type { SlotState, Step } from "../../report/types.ts";
import { OPERATORS } from "../../runtime/methods.ts";
import { code, say, sentence, type Phrase } from "./phrase.ts";

export function isOperator(step: Step): boolean {
  return OPERATORS.some((operator) => operator === step.method);
}

/** What to call the receiver: its name in the code, or else its kind. */
export function receiver(step: Step): Phrase {
  if (step.site.receiverName) return code(step.site.receiverName);
  if (isOperator(step)) return ["the left side"];
  return [step.key === undefined ? "the Option" : "the Map"];
}

/** What the receiver holds or held, such as "`cache` was empty". */
export function holding(step: Step, state: SlotState, tense: "past" | "present"): Phrase {
  const [is, has, holds] = tense === "past" ? ["was", "had", "held"] : ["is", "has", "holds"];
  const name = receiver(step);
  if (isOperator(step)) {
    const falsy = !state.full && step.method.startsWith("||") ? ` (falsy)` : "";
    return say`${name} ${is} ${code(state.text)}${falsy}`;
  }
  if (step.key !== undefined) {
    return state.full
      ? say`${name} ${holds} ${code(state.text)} under ${code(step.key)}`
      : say`${name} ${has} no entry for ${code(step.key)}`;
  }
  return state.full ? say`${name} ${holds} ${code(state.text)}` : say`${name} ${is} empty`;
}

/** What the step left in its receiver; nothing when the run did not see it. */
export function aftermath(step: Step): Phrase | undefined {
  const { before, after } = step;
  if (!after) return undefined;
  // An unnamed left side is a passing value, not a place that could have changed.
  if (isOperator(step) && !step.site.receiverName && !step.stored) return undefined;
  const name = receiver(step);
  const same = !step.stored && after.full === before.full && after.text === before.text;
  const when = same ? "still" : "now";
  if (isOperator(step)) return say`${name} is ${when} ${code(after.text)}`;
  if (step.key !== undefined) {
    if (!after.full) return say`${name} ${when} has no such entry`;
    return say`that entry is ${when} ${code(after.text)}`;
  }
  return after.full
    ? say`${name} ${when} holds ${code(after.text)}`
    : say`${name} is ${when} empty`;
}

/** Whether the call refused what it was given, or failed after its fallback was settled. */
export function callThrew(step: Step): boolean {
  return step.thrown !== undefined && step.fate !== "threw";
}

function fallbackStory(step: Step): Phrase {
  const needed = !step.before.full;
  const where = isOperator(step) ? "" : step.lazy ? " inside the call" : " before the call";
  const value = step.fallback === undefined ? ["its value"] : code(step.fallback);
  if (callThrew(step)) {
    return step.fallback === undefined
      ? say`and the fallback gave no value`
      : say`and the fallback gave ${value}${where}`;
  }
  switch (step.fate) {
    case undefined:
      return say`and the fallback began${where} but has not finished`;
    case "skipped":
      return say`${needed ? "but" : "so"} the fallback never ran`;
    case "used":
      return step.lazy
        ? say`${needed ? "so" : "and"} the fallback ran${where}`
        : say`${needed ? "so" : "and"} the fallback, evaluated${where}, was used`;
    case "wasted":
      return say`${needed ? "and" : "but"} the fallback ran${where}${needed ? "" : " anyway"}, only for ${value} to be thrown away`;
    case "unused":
      return say`${needed ? "and" : "so"} the fallback, evaluated${where} at no cost, was not needed`;
    case "threw": {
      const link = !needed ? "but" : step.lazy ? "so" : "and";
      return say`${link} the fallback ran${where} and threw ${code(step.thrown ?? "an error")}`;
    }
  }
}

/** What came back from the call. */
export function outcome(step: Step, tense: "past" | "present"): Phrase {
  const past = tense === "past";
  const method = code(step.method);
  if (callThrew(step))
    return say`${method} ${past ? "threw" : "throws"} ${code(step.thrown ?? "")}`;
  if (step.fate === "threw") {
    return step.lazy
      ? say`nothing ${past ? "came" : "comes"} back`
      : say`${method} ${past ? "was" : "is"} never called`;
  }
  const [gave, gives] = isOperator(step) ? ["gave", "gives"] : ["returned", "returns"];
  return say`${method} ${past ? gave : gives} ${code(step.result ?? "undefined")}`;
}

/** A whole step in one sentence: the slot, the fallback, the result and the slot again. */
export function describeStep(step: Step): Phrase {
  const opening = say`${holding(step, step.before, "past")}, ${fallbackStory(step)}`;
  if (step.fate === undefined) return sentence(opening);
  const left = aftermath(step);
  return sentence(say`${opening}: ${outcome(step, "past")}${left ? say`, and ${left}` : ""}`);
}
