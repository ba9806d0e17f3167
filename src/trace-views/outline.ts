import type { LogLine, Report, Step, TimelineEntry, WastedWork } from "../report/types.ts";

/** A step, or work that was wasted ahead of one. */
export interface CauseNode {
  kind: "cause";
  entry: Step | WastedWork;
  /** What caused this one, when it could not be placed under it. */
  causedBy?: Step | WastedWork;
  children: OutlineNode[];
}

/** Lines printed one after another, in the same place. */
export interface LogNode {
  kind: "logs";
  lines: LogLine[];
  /** Printed by work that a fallback left running after its step had ended. */
  late: boolean;
}

export type OutlineNode = CauseNode | LogNode;

export interface Outline {
  roots: OutlineNode[];
  /** In the order they began, which is also the order they are met in `roots`. */
  nodes: CauseNode[];
}

/** The step or the wasted work that caused each entry. */
export function causes({ steps, works }: Report): Map<TimelineEntry, Step | WastedWork> {
  return new Map(
    [...steps, ...works].flatMap((cause) => cause.children.map((child) => [child, cause])),
  );
}

/** Every kept entry, in the order they began. */
export function inOrder(report: Report): TimelineEntry[] {
  return [...report.timeline, ...causes(report).keys()].sort((a, b) => a.at - b.at);
}

/**
 * Nests logs and steps under their causes while keeping steps in the order they began. The two
 * clash when async work begins a step after unrelated ones: order wins, and it names its cause.
 */
export function outline(report: Report): Outline {
  const causeOf = causes(report);
  const roots: OutlineNode[] = [];
  const nodes = new Map<number, CauseNode>();
  /** The last step placed, and those it stands under. */
  const path: CauseNode[] = [];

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
    const node: CauseNode = { kind: "cause", entry, children: [] };
    if (cause && !home) node.causedBy = cause;
    (home?.children ?? roots).push(node);
    path.push(node);
    nodes.set(entry.id, node);
  }
  return { roots, nodes: [...nodes.values()] };
}
