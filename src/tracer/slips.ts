import type { SlipSite } from "../protocol/program.ts";
import { shielded } from "../runtime-core/built-ins.ts";
import { emit } from "../runtime-core/channel.ts";
import { holdsValue, isObject, isOption } from "./preview.ts";

// A slip is reported at once, since an Option as a loop's condition keeps the run from ending.

let states: ("reported" | "cleared" | undefined)[] = [];
/** What `unwrapOr` made and did not store. */
const unstored = shielded(new WeakSet<object>());

/** Lets each case of a check prove its own. */
export function renewSlips(): void {
  states = [];
}

function reportSlip(site: number): void {
  if (states[site]) return;
  states[site] = "reported";
  emit({ type: "slip", site, withdrawn: false });
}

/** Looks at a value that is being asked whether it is there, and gives it back. */
export function tested(slips: SlipSite[], site: number, value: unknown): unknown {
  if (value === undefined || value === null) {
    // The test was for a missing Option, not an empty one.
    if (states[site] === "reported") emit({ type: "slip", site, withdrawn: true });
    states[site] = "cleared";
  } else if (!states[site] && isOption(value) && (slips[site]?.certain || !holdsValue(value))) {
    reportSlip(site);
  }
  return value;
}

/** Looks at the result of a step that the code drops, or changes and then drops. */
export function noteResult(slips: SlipSite[], site: number, result: unknown, used: boolean): void {
  const slip = slips[site];
  if (slip?.kind === "dropped") {
    // A callback that may be there for its effect has lost something only if it returned a value.
    if (slip.certain || (used && isOption(result) && holdsValue(result))) reportSlip(site);
  } else if (slip?.kind === "lost-push" && used) {
    if (slip.certain) reportSlip(site);
    else if (isObject(result)) unstored.add(result);
  }
}

export function noteChanged(site: number, target: unknown): void {
  if (isObject(target) && unstored.has(target)) reportSlip(site);
}
