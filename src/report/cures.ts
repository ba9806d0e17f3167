import type { Places } from "../protocol/program.ts";
import type { Cure, Replacement, Step } from "./types.ts";

const LAZY_TWINS: Record<string, string> = {
  or: "orElse",
  unwrapOr: "unwrapOrElse",
  mapOr: "mapOrElse",
};

function lazyTwinOf({ method, key }: Step): string {
  return LAZY_TWINS[method] ?? (key === undefined ? "getOrInsertWith" : "getOrInsertComputed");
}

/** Whether a step's fallback used the step's own slot, which a factory may not do. */
function touchesOwnSlot(step: Step): boolean {
  const caused = [...step.children];
  for (const entry of caused) {
    if (entry.kind === "step" && entry.slot === step.slot) return true;
    if (entry.kind !== "log") caused.push(...entry.children);
  }
  return step.changedByArgument === true;
}

/** The offers of "Make it lazy": one for each wasted fallback that has a sound rewrite. */
export function curesFor(steps: Step[], { sites, rewrites }: Places): Cure[] {
  return Object.entries(rewrites)
    .flatMap(([index, { method, replacements }]): Cure[] => {
      const own = steps.filter(({ site }) => site === sites[Number(index)]);
      const wasted = own.find(({ fate }) => fate === "wasted");
      if (
        !wasted ||
        own.some((step) => lazyTwinOf(step) !== lazyTwinOf(wasted) || touchesOwnSlot(step))
      )
        return [];
      const { start, end } = wasted.early ?? wasted.site.fallback;
      const renamed = method ? [{ ...method, text: lazyTwinOf(wasted) }] : [];
      const inOrder = [...renamed, ...replacements].sort(
        (a, b) => a.start - b.start || a.end - b.end,
      );
      return [{ start, end, line: (wasted.early ?? wasted.site).line, replacements: inOrder }];
    })
    .sort((a, b) => a.start - b.start);
}

/** `replacements` are in the order they stand in the source. */
export function withReplacements(source: string, replacements: Replacement[]): string {
  return replacements.reduceRight(
    (text, { start, end, text: put }) => text.slice(0, start) + put + text.slice(end),
    source,
  );
}
