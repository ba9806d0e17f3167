import { isOperator } from "../../protocol/methods.ts";
import type { HandFix, NeedlessWork } from "../../report/types.ts";

// Backticks mark code.

export const MEANING_OF_WASTED =
  "“Wasted” means that the result was thrown away. If you need the call for its side effect, leave the code as it is.";

export const UNTRACED =
  "This program recurses too deeply to be traced, so it ran again without the trace.";

export const ALSO_CHANGED = "Making it lazy changed something else too.";

/** What follows the quoted code of the work. */
export function describeNeedless({ outcome }: NeedlessWork): string {
  switch (outcome) {
    case "wasted":
      return "was wasted.";
    case "threw":
      return "threw an error, but it was not needed: there was already a value.";
    case "ended-run":
      return "threw this error, but it was not needed: there was already a value.";
  }
}

/** How to make a fallback lazy by hand, in one sentence. */
export function describeHandFix({ hindrance, lazyMethod }: HandFix): string {
  const method = `\`${lazyMethod}\``;
  switch (hindrance.kind) {
    case "awaits":
    case "yields":
      return `To fix it, use an \`if\` to check for a value first, and \`${hindrance.kind === "awaits" ? "await" : "yield"}\` only when there is none.`;
    case "assigns":
      return "To fix it, use an `if` to check for a value first, and make the assignment only when there is none.";
    case "uses-receiver":
      return `It also uses the object that it is a fallback for, so to fix it, use an \`if\` to check for a value first.`;
    case "narrowed":
      return `To fix it, copy \`${hindrance.path}\` into a \`const\`, so that it keeps its type inside a callback, and then use ${method}.`;
    case "argument":
      return "To fix it, pass a callback instead of this value, and call it only when the fallback is needed.";
    case "makes-callback":
      return `It runs before ${method} is called, so to fix it, move it inside the callback.`;
    case "early":
      return `To fix it, move this work ${isOperator(lazyMethod) ? `to the right of ${method}` : `into a callback for ${method}`}, if no other code relies on it running here.`;
    case "fed":
      return `To fix it, use ${method}, and move the work that makes \`${hindrance.name}\` into its callback too.`;
    case "unusual":
      return `To fix it, use ${method}, and wrap the fallback in an arrow function.`;
  }
}

/** Why a run may differ after "Make it lazy". Only the reader can say which run is right. */
export function adviseOnChange(source: string): string {
  return /\b(?:Math\.random|Date|performance\.now|console\.time|crypto)\b/.test(source)
    ? "This program uses the clock or random numbers, which may explain it. If not, press Undo."
    : "If the program needs that call every time, it was eager on purpose: press Undo. If not, this change is part of the fix.";
}
