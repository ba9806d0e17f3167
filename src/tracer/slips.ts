import type { SlipSite } from "../protocol/program.ts";
import { shielded } from "../runtime-core/built-ins.ts";
import { emit } from "../runtime-core/channel.ts";
import { valueInside, holdsValue, isObject, isOption, preview } from "./preview.ts";

// A slip is reported at once, since an Option as a loop's condition keeps the run from ending.

let states: ("reported" | "cleared" | undefined)[] = [];
/** What `unwrapOr` made and did not store. */
const unstored = shielded(new WeakSet<object>());

/** The site of a slip that is being put right as the code runs, for a check to see if it mattered. */
let mended: number | undefined;

/** What a parameter held before the code assigned to it. */
export let reassigned = new WeakMap<object, { line: number; name: string; was: string }>();

/** Lets each case of a check prove its own. */
export function renewSlips(mending?: number): void {
  states = [];
  mended = mending;
  reassigned = new WeakMap();
}

export function noteReassigning(line: number, name: string, value: unknown): void {
  if (isObject(value)) reassigned.set(value, { line, name, was: preview(value) });
}

function reportSlip(site: number): void {
  if (states[site]) return;
  states[site] = "reported";
  emit({ type: "slip", site, withdrawn: false });
}

/** Looks at a value that is being asked whether it is there, and gives it back. */
export function tested(slips: SlipSite[], site: number, value: unknown): unknown {
  if (site === mended && isOption(value) && !holdsValue(value)) return undefined;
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
export function noteResult(
  slips: SlipSite[],
  site: number,
  slot: unknown,
  result: unknown,
  used: boolean,
): void {
  const slip = slips[site];
  if (site === mended && used && isOption(slot)) {
    if (slip?.kind === "lost-push") slot.insert(result);
    else if (slip?.kind === "dropped" && isOption(result) && holdsValue(result))
      slot.insert(valueInside(result));
  }
  if (slip?.kind === "dropped" || (slip?.kind === "lost-push" && used && slip.certain))
    reportSlip(site);
  else if (slip?.kind === "lost-push" && used && isObject(result)) unstored.add(result);
}

export function noteChanged(site: number, target: unknown): void {
  if (isObject(target) && unstored.has(target)) reportSlip(site);
}
