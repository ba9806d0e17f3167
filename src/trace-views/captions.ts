import { DEFAULT, isOperator } from "../protocol/methods.ts";
import type { Step } from "../report/types.ts";
import { quote } from "./excerpt.ts";
import type { Moment } from "./frames.ts";
import { code, say, sentence, type Phrase } from "./phrase.ts";
import { counted } from "../protocol/counts.ts";
import { emptyToo, ending, holding, postscript, startsInside, thrownBy } from "./sentences.ts";

function verdict(step: Step): Phrase {
  switch (step.fate) {
    case "wasted":
      if (!step.lazy) return say`the fallback is thrown away`;
      return step.early
        ? say`the fallback is not needed, but the work for it is already done`
        : say`the callback that was just made is never called`;
    case "unused":
      return say`the fallback is not needed`;
    case "skipped":
      return step.site.earlier ? say`the fallback is not needed` : say`the fallback never runs`;
    case "threw":
      return step.refused ? say`the call is refused` : say`the fallback throws ${thrownBy(step)}`;
    default:
      if (step.refused) return say`the assignment fails`;
      if (step.empty) return say`the fallback ${emptyToo(step, "present")}`;
      return step.stored ? say`the fallback’s value is stored` : say`the fallback is used`;
  }
}

function words(moment: Moment, source: string): Phrase {
  if (moment.phase === "printed") {
    const { work, printer, lines } = moment;
    return say`${work ? code(quote(source, work.site)) : `the ${printer}`} prints ${counted(lines.length, "line")}`;
  }
  if (moment.phase === "worked") {
    const { site, value = "a value" } = moment.work;
    return say`${code(quote(source, site))} runs ahead of time, and produces ${code(value)}. Nothing will use it`;
  }
  const { phase, step } = moment;
  const method = code(step.method);
  const value = code(step.fallback ?? "a value");
  const isSyntax = isOperator(step.method);
  switch (phase) {
    case "preparing":
      return say`the argument is evaluated first, before ${method} is called`;
    case "prepared":
      return say`the argument evaluates to ${code(step.given ?? "")}, which is not a function, and ${method} has yet to be called`;
    case "called":
      if (step.method === DEFAULT) return holding(step, step.before, "present");
      return say`${method} looks first: ${holding(step, step.before, "present")}`;
    case "evaluating":
      if (!startsInside(step)) return say`the fallback starts first, before ${method} is called`;
      return say`only now does the fallback start${isSyntax ? "" : ", inside the call"}`;
    case "evaluated":
      if (!step.lazy)
        return say`the fallback evaluates to ${value}, and ${method} has yet to be called`;
      return say`the fallback${isSyntax ? " evaluates to" : ", run inside the call, returns"} ${value}`;
    case "returned":
      return say`${verdict(step)}${ending(step, "present")}`;
  }
}

/** What is happening at one moment of the stepper. */
export function caption(moment: Moment, source: string): Phrase {
  return [
    ...sentence(words(moment, source)),
    ...(moment.phase === "returned" ? postscript(moment.step, source) : []),
  ];
}
