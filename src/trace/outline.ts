import type { LogLine, Report, Step } from "../report/types.ts";

export interface StepNode {
  kind: "step";
  step: Step;
  /** The step whose fallback caused this one, when it could not be placed under it. */
  causedBy?: Step;
  children: OutlineNode[];
}

/** Lines printed one after another, in the same place. */
export interface LogNode {
  kind: "logs";
  lines: LogLine[];
  /** Printed by work that a fallback left running after its step had ended. */
  late: boolean;
}

export type OutlineNode = StepNode | LogNode;

export interface Outline {
  roots: OutlineNode[];
  /** In the order they began, which is also the order they are met in `roots`. */
  steps: StepNode[];
}

/** The step whose fallback caused each log or step. */
export function causes(report: Report): Map<LogLine | Step, Step> {
  return new Map(report.steps.flatMap((step) => step.children.map((child) => [child, step])));
}

/** Every kept log and step, in the order they began. */
export function inOrder(report: Report): (LogLine | Step)[] {
  return [...report.timeline, ...report.steps.flatMap((step) => step.children)].sort(
    (a, b) => a.at - b.at,
  );
}

/**
 * Nests logs and steps under their causes while keeping steps in the order they began. The two
 * clash when async work begins a step after unrelated ones: order wins, and it names its cause.
 */
export function outline(report: Report): Outline {
  const causeOf = causes(report);
  const roots: OutlineNode[] = [];
  const nodes = new Map<number, StepNode>();
  /** The last step placed, and those it stands under. */
  const path: StepNode[] = [];

  for (const entry of inOrder(report)) {
    const cause = causeOf.get(entry);
    const parent = cause && nodes.get(cause.id);
    if (entry.kind === "log") {
      const siblings = parent?.children ?? roots;
      const late = entry.at > (cause?.endedAt ?? Infinity);
      const last = siblings.at(-1);
      if (last?.kind === "logs" && last.late === late) last.lines.push(entry);
      else siblings.push({ kind: "logs", lines: [entry], late });
      continue;
    }
    while (path.length > 0 && path.at(-1) !== parent) path.pop();
    const home = path.at(-1);
    const node: StepNode = { kind: "step", step: entry, children: [] };
    if (cause && !home) node.causedBy = cause;
    (home?.children ?? roots).push(node);
    path.push(node);
    nodes.set(entry.id, node);
  }
  return { roots, steps: [...nodes.values()] };
}
