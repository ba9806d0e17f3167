import { None } from "../option/index.ts";
import { fillsSlot, isLazy, isOperator, lazyTwinOf } from "../protocol/methods.ts";
import type { Places } from "../protocol/program.ts";
import { describeSlip } from "../protocol/slips.ts";
import { explain } from "../runtime/explain.ts";
import { isObject, preview } from "../tracer/preview.ts";
import type { reassigned } from "../tracer/slips.ts";
import type { Difference } from "./difference.ts";
import type { SpyCall } from "./script.ts";
import type { History, SeenStep } from "./history.ts";

// The mistakes that any exercise can have. Each names a cause only on evidence that it is the cause.

/** What is known of the shortest failing case, and the experiments that can be made on it. */
export interface Evidence {
  difference: Difference;
  /** The code of each line, and the calls that the answer made during it. */
  lines: { code: string; calls: SpyCall[] }[];
  history: History;
  places: Places;
  reassigned: typeof reassigned;
  /** Whether the case makes a second of whatever the answer makes. */
  hasOther: boolean;
  /** Whether it passes when the second is made by a separate copy of the answer. */
  passesApart(): Promise<boolean>;
  /** Whether the line that went wrong does something else once a slip is put right. */
  dependsOnSlip(site: number): Promise<boolean>;
}

export interface Explanation {
  id: string;
  text: string;
}

type Diagnosis = (evidence: Evidence) => Explanation | undefined | Promise<Explanation | undefined>;

const at = ({ method, site }: SeenStep): string => `\`${method}\` on line ${site.line}`;

function fillsCopy(copier: SeenStep, { method }: SeenStep): Explanation {
  const text = `${at(copier)} gives a new Option, and that is the one that \`${method}\` filled. The slot that lasts stayed empty.`;
  return { id: "fills-a-copy", text };
}

const provedSlip: Diagnosis = async ({ history, places, difference, dependsOnSlip }) => {
  for (const site of history.slips) {
    const slip = places.slips[site];
    if (!slip) continue;
    const wasTheAnswer = history.steps.some(
      (step) =>
        step.site.slip === site &&
        slip.kind === "dropped" &&
        `gives ${step.result}` === difference.expected,
    );
    if (!(wasTheAnswer && difference.actual === "gives undefined") && !(await dependsOnSlip(site)))
      continue;
    const id =
      slip.kind === "condition" || slip.kind === "before-operator" ? "truthy-option" : slip.kind;
    return { id, text: `Line ${slip.line}: ${describeSlip(slip).text}` };
  }
  return undefined;
};

const calledNotPassed: Diagnosis = ({ history, difference: { at: during, ending, extra } }) => {
  const suspects = ending?.threw
    ? history.steps.filter((step) => step.during === during)
    : extra
      ? history.stepsBehind(extra)
      : [];
  const step = suspects.find(
    ({ method, site, argumentPrinted }) => isLazy(method) && site.makesFactory && argumentPrinted,
  );
  return (
    step && {
      id: "called-not-passed",
      text: `The argument of ${at(step)} is a call, so it ran on the spot, and \`${step.method}\` got its result. Pass the function itself, or put the call inside an arrow.`,
    }
  );
};

const wastedWork: Diagnosis = ({ history, difference: { extra } }) => {
  if (!extra) return undefined;
  const step = history
    .stepsBehind(extra)
    .find(({ fate, method }) => fate === "wasted" && !isLazy(method));
  if (step) {
    const twin = lazyTwinOf(step.method, step.key !== undefined ? "map" : "option");
    return {
      id: "eager-argument",
      text: `Arguments are evaluated before the call, so \`${extra.name}\` had run by the time ${at(step)} found that it had a value already. \`${twin}\` waits until it knows.`,
    };
  }
  const early = history.wastedWorkBehind(extra);
  if (!early) return undefined;
  const advice = isLazy(early.step.method)
    ? "This looks lazy, but a fallback that hands over a finished value delays nothing: the call itself must be inside it."
    : "Keeping a result in a variable does not put the work off: the call must be inside a factory.";
  return {
    id: "line-early",
    text: `\`${extra.name}\` ran on line ${early.work.line}, before ${at(early.step)} was reached, and nothing used its result. ${advice}`,
  };
};

const sharedState: Diagnosis = async ({ hasOther, passesApart }) =>
  hasOther && (await passesApart())
    ? {
        id: "shared-state",
        text: "The two share something: when each is made by a separate copy of your code, this case passes. Whatever one of them remembers must be made anew for each, not once for the whole file.",
      }
    : undefined;

/** A fallback ran again, where an earlier line had run the same one. What became of that value? */
const forgotten: Diagnosis = ({ history, lines, hasOther, difference: { extra } }) => {
  if (!extra || hasOther) return undefined;
  const sameCalls = lines.flatMap(({ calls }) => calls).filter(({ text }) => text === extra.text);
  const madeThemBefore = sameCalls.flatMap((call) => history.stepsBehind(call));
  for (const step of history.stepsBehind(extra).toReversed()) {
    const earlier = madeThemBefore.findLast(
      (it) =>
        it.site === step.site &&
        it.during < step.during &&
        lines[it.during]?.code === lines[step.during]?.code &&
        it.fate === "used",
    );
    if (!earlier || step.before?.full) continue;
    if (!fillsSlot(step.method)) {
      if (earlier.slot !== step.slot || isOperator(step.method) || earlier.empty) continue;
      return {
        id: "not-stored",
        text: `${at(step)} does not store its fallback. The slot was still empty at the next call, so the fallback ran again.`,
      };
    }
    if (earlier.empty) {
      return {
        id: "stored-nothing",
        text: `${at(step)} had stored \`${earlier.result}\`, which it takes for no value, so it ran its right side again. Keep “it has run” apart from the result, as an Option does.`,
      };
    }
    if (isOperator(step.method)) continue;
    // Any other line in between may have been right to empty or replace the slot.
    if (
      lines.slice(earlier.during, step.during).some(({ code }) => code !== lines[step.during]?.code)
    )
      continue;
    if (earlier.slot === step.slot) {
      return {
        id: "emptied",
        text: `${at(step)} had filled the slot, but something emptied it before this call, so the work was done again.`,
      };
    }
    const copier = history.steps.find(({ resultSlot }) => resultSlot === step.slot);
    return copier
      ? fillsCopy(copier, step)
      : {
          id: "slot-anew",
          text: `${at(step)} met a different, empty slot this time, so the value that it had stored was not there. The slot must be made once, somewhere that outlives the call.`,
        };
  }
  return undefined;
};

const filledCopy: Diagnosis = ({ history, difference: { actual, expected } }) => {
  for (const step of actual === "gives None" ? history.steps : []) {
    const copier =
      step.stored &&
      expected === `gives Some(${step.result})` &&
      history.steps.find(({ resultSlot }) => resultSlot === step.slot);
    if (copier) return fillsCopy(copier, step);
  }
  return undefined;
};

const reassignedParameter: Diagnosis = ({ reassigned, difference: { ending } }) => {
  const value = ending?.value;
  const found = isObject(value) ? reassigned.get(value) : undefined;
  if (!found || found.was !== preview(value)) return undefined;
  return {
    id: "reassigned",
    text: `Line ${found.line} assigns to \`${found.name}\`, which changes only that variable. The caller still has the old value, untouched.`,
  };
};

/** Those that the trace or an experiment proves, and so come before an exercise's own words. */
export const CAUSES = [
  provedSlip,
  calledNotPassed,
  wastedWork,
  sharedState,
  forgotten,
  filledCopy,
  reassignedParameter,
];

/** The library's own errors name their fix, and the runtime has advice for some of the engine's. */
export const errorAdvice: Diagnosis = ({ difference: { ending } }) => {
  if (!ending?.threw) return undefined;
  const [message = "", advice] = explain(ending.error).message.split("\n");
  if (advice) return { id: "error-advice", text: advice };
  const [, method, got] =
    /^TypeError: (\w+)\(\) needs its function to return an Option, but got ([^.]+)/.exec(message) ??
    [];
  const [, taker, takes, given] =
    /^TypeError: (\w+)\(\) takes (an Option|a function), but got ([^.]+)/.exec(message) ?? [];
  let text: string | undefined;
  if (got === "undefined")
    text = `The factory of \`${method}\` gave nothing, and must give an Option. An arrow with braces gives only what it says \`return\` to.`;
  else if (got === "a function")
    text = `The factory of \`${method}\` gave back a function without calling it.`;
  else if (got)
    text = `The factory of \`${method}\` gave ${got}, and must give an Option. For a factory that gives a plain value, there is \`unwrapOrElse\`.`;
  else if (taker) text = `\`${taker}\` was given ${given} where it takes ${takes}.`;
  else if (message.includes("return true or false, but got a promise"))
    text =
      "An `async` function gives a promise, which is no answer to a test. Await first, and pass a plain function.";
  else if (message.includes("unwrap() was called on None"))
    text = "`unwrap()` was reached while its Option was empty. It has no fallback, so it throws.";
  return text ? { id: "misuse", text } : undefined;
};

/** A value that is right but for its wrapping. */
export const wrongShape: Diagnosis = ({ difference: { actual = "", expected = "", ending } }) => {
  if (!ending || ending.threw || !expected.startsWith("gives ")) return undefined;
  const [got, wanted] = [actual.slice(6), expected.slice(6)];
  const wantsOption = /^(?:Some\(|None$)/.test(wanted);
  const shape = (text: string): Explanation => ({ id: "wrong-shape", text });
  if (ending.value === None)
    return shape("That is the function `None`. Call it to get an empty Option: `None()`.");
  if (typeof ending.value === "function")
    return shape(
      "That is a function, and not what calling it gives. Only a lazy method calls its fallback for you, and only once.",
    );
  if (got === `Some(${wanted})`) {
    return shape(
      wantsOption
        ? "The right Option is inside another one. It needs no `Some(…)` around it."
        : "The right value is still inside an Option. `unwrapOr`, `getOrInsert` and their lazy twins give the value itself.",
    );
  }
  if (wanted === `Some(${got})`)
    return shape("The value is right, but it should be in an Option: `Some(…)`.");
  if (typeof ending.value === "string" && /Some\(|None/.test(got) && !/Some\(|None/.test(wanted))
    return shape("An Option itself was put into the text, and not the value inside it.");
  if (wantsOption && !/^(?:Some\(|None$)/.test(got))
    return shape(`\`${got}\` is not an Option. Every path must give \`Some(…)\` or \`None()\`.`);
  return undefined;
};
