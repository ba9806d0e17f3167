import type { SlotState, Step } from "../report/types.ts";
import { OPERATORS } from "../protocol/methods.ts";
import { code, say, sentence, type Phrase } from "./phrase.ts";

export function isOperator(step: Step): boolean {
  return OPERATORS.some((operator) => operator === step.method);
}

/** What to call the receiver: its name in the code, or else its kind. */
function receiver(step: Step): Phrase {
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
function aftermath(step: Step): Phrase | undefined {
  const { before, after } = step;
  if (!after) return undefined;
  // A left side is read only once, so the run cannot tell what a fallback did to it.
  if (isOperator(step) && !step.stored && (step.fate !== "skipped" || !step.site.receiverName)) {
    return undefined;
  }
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

/** Whether the method turned down what it was given. The library's errors open with its name. */
export function wasRefused(step: Step): boolean {
  const { method, thrown = "", children } = step;
  const passedOn = children.some((child) => child.kind === "step" && child.thrown === thrown);
  if (step.fate !== "threw" || !step.called || passedOn) return false;
  // An eager fallback that has a value did not throw, so the call did.
  return step.lazy ? thrown.includes(`Error: ${method}()`) : step.fallback !== undefined;
}

/** Whether a factory did run, and it was its result that the method turned down. */
function resultWasRefused(step: Step): boolean {
  return wasRefused(step) && !!step.thrown?.includes("needs its function to return");
}

/** Whether the step ended before its method could be called. */
function neverCalled(step: Step): boolean {
  return step.called === false && !isOperator(step);
}

/** Whether the method gets to look in its slot before any of the fallback is evaluated. */
export function startsInside(step: Step): boolean {
  return step.lazy && !neverCalled(step);
}

export function thrownBy(step: Step): Phrase {
  return step.thrown === undefined ? ["an error"] : code(step.thrown);
}

function fallbackStory(step: Step): Phrase {
  const needed = !step.before.full;
  const where = isOperator(step)
    ? ""
    : startsInside(step)
      ? " inside the call"
      : " before the call";
  switch (step.fate) {
    case undefined:
      return say`and the fallback began${where} but has not finished`;
    case "skipped":
      return say`so the fallback never ran`;
    case "used":
      return step.lazy
        ? say`so the fallback ran${where}`
        : say`so the fallback, evaluated${where}, was used`;
    case "wasted": {
      const value = step.fallback === undefined ? ["its value"] : code(step.fallback);
      return say`but the fallback ran${where} anyway and ${value} was thrown away`;
    }
    case "unused":
      return say`so the fallback, evaluated${where} at no cost, was not needed`;
    case "threw": {
      if (resultWasRefused(step)) return say`so the fallback ran${where}, but gave no Option`;
      if (wasRefused(step)) return say`but the call was refused`;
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
    const gave = isOperator(step) ? verb("gave", "gives") : verb("returned", "returns");
    return say`${method} ${gave} ${code(step.result)}`;
  }
  if (neverCalled(step)) return say`${method} ${verb("was", "is")} never called`;
  if (step.fate === "threw" && !wasRefused(step)) return say`nothing ${verb("came", "comes")} back`;
  return say`${method} ${verb("threw", "throws")} ${thrownBy(step)}`;
}

/** What came back, and what the receiver holds now. */
export function ending(step: Step, tense: "past" | "present"): Phrase {
  const left = aftermath(step);
  return left ? say`${outcome(step, tense)}, and ${left}` : outcome(step, tense);
}

/** A whole step in one sentence: the slot, the fallback, the result and the slot again. */
export function describeStep(step: Step): Phrase {
  const opening = say`${holding(step, step.before, "past")}, ${fallbackStory(step)}`;
  return sentence(step.fate === undefined ? opening : say`${opening}: ${ending(step, "past")}`);
}
