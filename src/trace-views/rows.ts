import { outcomeOf } from "../report/summary.ts";
import type { OutcomeCounts, Report } from "../report/types.ts";
import { outline, type OutlineNode, type CauseNode } from "./outline.ts";
import { counted } from "../protocol/counts.ts";
import { coverage, repeatAt, type Repeat } from "./repeats.ts";

/** Stands for the rows after it, which are hidden until it is opened. */
export interface Fold {
  kind: "fold";
  label: string;
  /** Of all the steps inside. */
  outcomes: Partial<OutcomeCounts>;
}

/** The timeline is a flat list, so that deep recursion never makes a deep document. */
export interface Row {
  content: OutlineNode | Fold;
  /** How many fallbacks it happened inside. */
  depth: number;
  /** The index of the row that it stands under: a step or a fold. */
  parent?: number;
  /** Its level in the tree of rows, from 1. */
  level: number;
}

/** Steps that went the same way fold sooner than steps that only share their place in the code. */
const FEWEST_ALIKE = 3;
const FEWEST_MIXED = 8;
export const DEEPEST_SHOWN = 5;

interface Folded {
  kind: "fold";
  label: string;
  children: OutlineNode[];
}
type Shapes = (node: OutlineNode) => number;

/** Numbers nodes so that two match when `describe` says the same of them. Logs are all 0. */
function numberShapes(
  steps: CauseNode[],
  describe: (node: CauseNode, shapeOf: Shapes) => string,
): Shapes {
  const numbers = new Map<string, number>();
  const shapes = new Map<OutlineNode, number>();
  const shapeOf: Shapes = (node) => shapes.get(node) ?? 0;
  // Backwards, so that inner steps are numbered before the step they stand under.
  for (const node of steps.toReversed()) {
    const description = describe(node, shapeOf);
    if (!numbers.has(description)) numbers.set(description, numbers.size + 1);
    shapes.set(node, numbers.get(description) ?? 0);
  }
  return shapeOf;
}

function place({ entry }: CauseNode): string {
  if (entry.kind === "work") return `work ${entry.site.start}`;
  return `${entry.site.call.start}-${entry.site.call.end} ${entry.method}`;
}

function story({ entry }: CauseNode): string {
  return entry.kind === "step" ? [outcomeOf(entry), entry.stored, entry.overlapped].join() : "";
}

function repeatLabel(group: OutlineNode[], { times }: Repeat): string {
  const steps = group.filter((node) => node.kind === "cause").length;
  const subject = steps === 1 ? "This step runs" : `These ${steps} steps run`;
  return `${subject} ${counted(times - 1, "more time")}`;
}

/** Keeps the first round of each repeat, and folds the others. */
function foldRepeats(
  nodes: OutlineNode[],
  alike: Shapes,
  placed: Shapes,
): (OutlineNode | Folded)[] {
  const [stories, places] = [nodes.map(alike), nodes.map(placed)];
  const items: (OutlineNode | Folded)[] = [];
  for (let start = 0; start < nodes.length;) {
    const same = repeatAt(stories, start, FEWEST_ALIKE);
    const mixed = repeatAt(places, start, FEWEST_MIXED);
    const repeat = coverage(mixed) > coverage(same) ? mixed : same;
    // A round opens with a step, so that what it prints stays with it.
    const longest = nodes[start]?.kind === "cause" ? repeat : undefined;
    const round = nodes.slice(start, start + (longest?.size ?? 1));
    items.push(...round);
    if (longest) {
      const children = nodes.slice(start + longest.size, start + coverage(longest));
      items.push({ kind: "fold", label: repeatLabel(round, longest), children });
    }
    start += coverage(longest) || 1;
  }
  return items;
}

function tally(nodes: OutlineNode[]): Fold["outcomes"] {
  const outcomes: Fold["outcomes"] = {};
  const queue = [...nodes];
  for (const node of queue) {
    if (node.kind !== "cause") continue;
    const outcome = node.entry.kind === "step" && outcomeOf(node.entry);
    if (outcome) outcomes[outcome] = (outcomes[outcome] ?? 0) + 1;
    queue.push(...node.children);
  }
  return outcomes;
}

/** The timeline's rows, top to bottom, with repeats and deep nesting folded. */
export function timelineRows(report: Report): Row[] {
  const { roots, nodes } = outline(report);
  const placed = numberShapes(nodes, place);
  const alike = numberShapes(nodes, (node, shapeOf) =>
    [place(node), story(node), ...node.children.map(shapeOf)].join(),
  );

  const rows: Row[] = [];
  const pending: (Omit<Row, "content"> & { item: OutlineNode | Folded })[] = [];
  const queue = (items: (OutlineNode | Folded)[], position: Omit<Row, "content">): void => {
    for (const item of items.toReversed()) pending.push({ item, ...position });
  };

  queue(foldRepeats(roots, alike, placed), { depth: 0, level: 1 });
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { item, ...position } = next;
    const below = { depth: position.depth, parent: rows.length, level: position.level + 1 };
    if (item.kind === "fold") {
      const content: Fold = { kind: "fold", label: item.label, outcomes: tally(item.children) };
      rows.push({ content, ...position });
      queue(item.children, below);
      continue;
    }
    rows.push({ content: item, ...position });
    if (item.kind === "logs") continue;
    const { children } = item;
    const tooDeep =
      ++below.depth === DEEPEST_SHOWN && children.some(({ kind }) => kind === "cause");
    queue(
      tooDeep
        ? [{ kind: "fold", label: "Steps nested deeper still", children }]
        : foldRepeats(children, alike, placed),
      below,
    );
  }
  return rows;
}

/** For each row, whether every fold above it is open. */
export function visibility(rows: readonly Row[], opened: ReadonlySet<number>): boolean[] {
  const visible: boolean[] = [];
  for (const { parent } of rows) {
    const shut =
      parent !== undefined && rows[parent]?.content.kind === "fold" && !opened.has(parent);
    visible.push(parent === undefined || (!shut && visible[parent] === true));
  }
  return visible;
}
