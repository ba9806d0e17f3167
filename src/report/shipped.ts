// A report lists each entry once, and again in its tree. In a page the tree holds only their numbers.
import type { Report, TimelineEntry } from "./types.ts";

const entriesOf = ({ logs, steps, works }: Report): TimelineEntry[] => [
  ...logs,
  ...steps,
  ...works,
];

/** A report that only `unpackReport` can read. */
export function packReport(report: Report): unknown {
  const numbers = new Map(entriesOf(report).map((entry, index) => [entry, index]));
  const numbered = (entries: TimelineEntry[]): unknown[] =>
    entries.map((entry) => numbers.get(entry));
  const packed = (entry: { children: TimelineEntry[] }): object => ({
    ...entry,
    children: numbered(entry.children),
  });
  return {
    ...report,
    steps: report.steps.map(packed),
    works: report.works.map(packed),
    timeline: numbered(report.timeline),
  };
}

/** Works in place, on what has just been parsed. */
export function unpackReport(packed: unknown): Report {
  const report = packed as Report;
  const entries = entriesOf(report);
  const found = (numbers: unknown[]): TimelineEntry[] =>
    numbers.flatMap((number) => entries[Number(number)] ?? []);
  for (const entry of [...report.steps, ...report.works]) entry.children = found(entry.children);
  report.timeline = found(report.timeline);
  return report;
}
