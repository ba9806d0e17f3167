import type { Step } from "../report/types.ts";
import type { Moment } from "./frames.ts";
import { code, counted, say, sentence, type Phrase } from "./phrase.ts";
import { ending, holding, isOperator, startsInside, thrownBy, wasRefused } from "./sentences.ts";

function verdict(step: Step): Phrase {
  switch (step.fate) {
    case "wasted":
      return say`the fallback is thrown away`;
    case "unused":
      return say`the fallback is not needed, and cost nothing`;
    case "skipped":
      return say`the fallback never runs`;
    case "threw":
      if (wasRefused(step)) return say`the call is refused`;
      return say`the fallback throws ${thrownBy(step)}`;
    default:
      return step.stored ? say`the fallback’s value is stored` : say`the fallback is used`;
  }
}

function words(moment: Moment): Phrase {
  if (moment.phase === "printed") {
    return say`the ${moment.step ? "fallback" : "program"} prints ${counted(moment.lines.length, "line")}`;
  }
  const { phase, step } = moment;
  const method = code(step.method);
  const value = code(step.fallback ?? "a value");
  switch (phase) {
    case "called":
      return say`${method} looks first: ${holding(step, step.before, "present")}`;
    case "evaluating":
      if (!startsInside(step)) return say`the fallback starts first, before ${method} is called`;
      return say`only now does the fallback start${isOperator(step) ? "" : ", inside the call"}`;
    case "evaluated":
      if (!step.lazy) return say`the fallback gives ${value}, and ${method} has yet to be called`;
      return say`the fallback${isOperator(step) ? "" : ", run inside the call,"} gives ${value}`;
    case "returned":
      return say`${verdict(step)}: ${ending(step, "present")}`;
  }
}

/** What is happening at one moment of the stepper. */
export function caption(moment: Moment): Phrase {
  return sentence(words(moment));
}
