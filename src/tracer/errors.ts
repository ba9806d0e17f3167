import { isStackOverflow } from "../protocol/stack-overflow.ts";
import { withBuiltIns } from "../runtime-core/built-ins.ts";
import { emit } from "../runtime-core/channel.ts";
import { isObject, peek } from "./preview.ts";

// What the trace knows about a run's errors, beyond their messages.

const { is } = Object;

let ranOutOfStack = false;
/** The last error that came from a fallback which was not needed. */
let needless: { error: unknown; step: number } | undefined;

/** Called with every error that passes a probe, whether or not the program goes on to catch it. */
export function noteError(error: unknown): void {
  const message = isObject(error) && peek(error, "message");
  ranOutOfStack ||= typeof message === "string" && withBuiltIns(() => isStackOverflow(message));
}

export function noteNeedlessError(error: unknown, step: number): void {
  needless = { error, step };
}

/** Call it when the program ends, with the error that ended it if one did. */
export function reportErrors(ending?: { error: unknown }): void {
  noteError(ending?.error);
  withBuiltIns(() => {
    if (ranOutOfStack) emit({ type: "out-of-stack" });
    if (ending && needless && is(needless.error, ending.error))
      emit({ type: "needless-error", step: needless.step });
  });
}
