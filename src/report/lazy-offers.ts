import { isOperator, lazyTwinOf } from "../protocol/methods.ts";
import type { Places, RewritePlan } from "../protocol/program.ts";
import type { LazyOffer, NeedlessWork, Replacement, Report, Site, Step } from "./types.ts";

function twinOf({ method, key }: Step): Step["method"] {
  return isOperator(method)
    ? method
    : (lazyTwinOf(method, key === undefined ? "option" : "map") ?? method);
}

/** Whether an eager fallback threw, although its receiver had a value. */
export function threwNeedlessly({ fate, refused, before, after, calledAt }: Step): boolean {
  return fate === "threw" && !refused && calledAt === undefined && before.full && !!after?.full;
}

/** Whether a step's fallback used the step's own receiver, which a callback may not do. */
function touchesOwnSlot(step: Step): boolean {
  const caused = [...step.children];
  for (const entry of caused) {
    if (entry.kind === "step" && entry.slot === step.slot) return true;
    if (entry.kind !== "log") caused.push(...entry.children);
  }
  return step.changedByArgument === true;
}

/** The compiler's plan for a site, unless the run has shown a reason against it. */
function confirmed(plan: RewritePlan | undefined, needless: Step, all: Step[]): RewritePlan {
  const { early, site } = needless;
  if (early?.isArgument && !(plan && "kind" in plan && plan.kind === "makes-callback"))
    return { kind: "argument" };
  if (!plan) return { kind: early ? "early" : "unusual" };
  if ("kind" in plan) return plan;
  const own = all.filter((step) => step.site === site);
  if (own.some(touchesOwnSlot)) return { kind: "uses-receiver" };
  return own.every((step) => twinOf(step) === twinOf(needless)) ? plan : { kind: "unusual" };
}

/**
 * For each piece of work that was wasted, or that threw needlessly: "Make it lazy" if the rewrite is
 * safe, and otherwise what stands in its way. `fatal` is the step whose error ended the run.
 */
export function fixesFor(
  steps: Step[],
  { sites, rewrites }: Places,
  fatal: Step | undefined,
): Pick<Report, "lazyOffers" | "handFixes"> {
  const byWork = new Map<Site | Step["early"], Step>();
  for (const step of steps.filter((it) => it.fate === "wasted" || threwNeedlessly(it))) {
    const work = step.early ?? step.site;
    if (step === fatal || !byWork.has(work)) byWork.set(work, step);
  }

  const lazyOffers: LazyOffer[] = [];
  const handFixes: Report["handFixes"] = [];
  const spanOf = ({ early, site }: Step): Site["fallback"] => early ?? site.fallback;
  for (const step of [...byWork.values()].sort((a, b) => spanOf(a).start - spanOf(b).start)) {
    const { start, end } = spanOf(step);
    const outcome = step === fatal ? "ended-run" : step.fate === "threw" ? "threw" : "wasted";
    const work: NeedlessWork = { start, end, line: (step.early ?? step.site).line, outcome };
    const plan = confirmed(rewrites[sites.indexOf(step.site)], step, steps);
    if ("kind" in plan) {
      handFixes.push({ ...work, hindrance: plan, lazyMethod: twinOf(step) });
      continue;
    }
    const renamed = plan.method ? [{ ...plan.method, text: twinOf(step) }] : [];
    const replacements = [...renamed, ...plan.replacements].sort(
      (a, b) => a.start - b.start || a.end - b.end,
    );
    lazyOffers.push({ ...work, replacements });
  }
  return { lazyOffers, handFixes };
}

/** `replacements` are in the order they stand in the source. */
export function withReplacements(source: string, replacements: Replacement[]): string {
  return replacements.reduceRight(
    (text, { start, end, text: put }) => text.slice(0, start) + put + text.slice(end),
    source,
  );
}
