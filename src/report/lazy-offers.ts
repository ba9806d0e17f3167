import { lazyTwinOf } from "../protocol/methods.ts";
import type { Places } from "../protocol/program.ts";
import type { LazyOffer, Replacement, Step } from "./types.ts";

const twinOf = ({ method, key }: Step): string =>
  lazyTwinOf(method, key === undefined ? "option" : "map") ?? method;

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
export function lazyOffersFor(steps: Step[], { sites, rewrites }: Places): LazyOffer[] {
  return Object.entries(rewrites)
    .flatMap(([index, { method, replacements }]): LazyOffer[] => {
      const own = steps.filter(({ site }) => site === sites[Number(index)]);
      const wasted = own.find(({ fate }) => fate === "wasted");
      if (!wasted || own.some((step) => twinOf(step) !== twinOf(wasted) || touchesOwnSlot(step)))
        return [];
      const { start, end } = wasted.early ?? wasted.site.fallback;
      const renamed = method ? [{ ...method, text: twinOf(wasted) }] : [];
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
