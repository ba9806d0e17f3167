import type { Step } from "../../report/types.ts";
import type { Moment } from "./frames.ts";
import { code, say, sentence, type Phrase } from "./phrase.ts";
import { aftermath, callThrew, holding, isOperator, outcome } from "./sentences.ts";

function verdict(step: Step): Phrase | undefined {
  if (callThrew(step)) return undefined;
  switch (step.fate) {
    case "wasted":
      return say`the fallback is thrown away`;
    case "unused":
      return say`the fallback is not needed, and cost nothing`;
    case "skipped":
      return say`the fallback never runs`;
    case "threw":
      return say`the fallback throws ${code(step.thrown ?? "an error")}`;
    default:
      return step.stored ? say`the fallback’s value is stored` : say`the fallback is used`;
  }
}

function ending(step: Step): Phrase {
  const [fate, left] = [verdict(step), aftermath(step)];
  const result = say`${outcome(step, "present")}${left ? say`, and ${left}` : ""}`;
  return fate ? say`${fate}: ${result}` : result;
}

function words(moment: Moment): Phrase {
  if (moment.phase === "printed")
    return [moment.step ? "the fallback prints" : "the program prints"];
  const { phase, step } = moment;
  const method = code(step.method);
  const value = code(step.fallback ?? "a value");
  switch (phase) {
    case "called":
      return say`${method} looks first: ${holding(step, step.before, "present")}`;
    case "evaluating":
      if (!step.lazy) return say`the fallback starts first, before ${method} is called`;
      return say`only now does the fallback start${isOperator(step) ? "" : ", inside the call"}`;
    case "evaluated":
      if (!step.lazy) return say`the fallback gives ${value}, and ${method} has yet to be called`;
      return say`the fallback${isOperator(step) ? "" : ", run inside the call,"} gives ${value}`;
    case "returned":
      return ending(step);
  }
}

/** What is happening at one moment of the stepper. Printed lines follow their caption. */
export function caption(moment: Moment): Phrase {
  const whole = sentence(words(moment));
  return moment.phase === "printed" ? whole.with(-1, ":") : whole;
}
