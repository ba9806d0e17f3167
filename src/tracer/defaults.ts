import { DEFAULT } from "../protocol/methods.ts";
import type { Places } from "../protocol/program.ts";
import type { FollowedValue } from "./followed-value.ts";
import { UNSEEN } from "./slots.ts";
import { StepInProgress } from "./step.ts";

/** For each pattern that is being bound, by its first site: how many of its defaults are reported. */
const reported: number[] = [];

export function defaultStep(
  places: Places,
  site: number,
  operand: unknown,
  value?: FollowedValue,
): StepInProgress {
  const slot = { kind: "undefined", owner: places, key: site, operand } as const;
  return new StepInProgress(places, site, DEFAULT, slot, value && { value, as: "result" });
}

/** Reports as skipped those of a pattern's first `count` defaults that did not run. */
export function reportSkipped(
  places: Places,
  first: number,
  count: number,
  values: unknown[],
  followed: (FollowedValue | undefined)[],
): void {
  const from = reported[first] ?? 0;
  reported[first] = 0;
  // A count from further on was left by a binding that threw.
  for (let index = from > count ? 0 : from; index < count; index++) {
    const value = values[index] === undefined ? UNSEEN : values[index];
    defaultStep(places, first + index, value, followed[index]).returned(value);
  }
}

export function noteDefaulted(first: number, index: number): void {
  reported[first] = index + 1;
}
