import { isStackOverflow } from "../protocol/stack-overflow.ts";
import type { Report } from "./types.ts";

function outcomeOf({ logs, failure }: Report): string {
  return JSON.stringify([logs.map(({ text }) => text), failure?.message]);
}

/**
 * Probes take room on the stack, so a run that ran out of it is made again without them. This picks
 * the run to show: the traced one, unless tracing changed how the program went.
 */
export function truerRun(traced: Report, untraced: Report): Report {
  const isEndless = isStackOverflow(untraced.failure?.message ?? "");
  const isSame = isEndless || outcomeOf(traced) === outcomeOf(untraced);
  return isSame ? traced : { ...untraced, untraced: true };
}
