import type { Frame } from "./frames.ts";
import type { Row } from "./rows.ts";

// The stepper's moments and the timeline's rows are two views of one position. They are matched by
// `at`, since a report that was shipped as JSON holds copies of each entry.

/** Where the stepper opens: at the first fallback, or the work done early for one. */
export function firstFallback(frames: Frame[]): number {
  return Math.max(
    0,
    frames.findIndex(({ step, work }) => step ?? work),
  );
}

function timesOf({ content }: Row): number[] {
  if (content.kind === "fold") return [];
  return content.kind === "logs" ? content.lines.map(({ at }) => at) : [content.entry.at];
}

/** The row that tells of a moment. */
export function rowOf(rows: Row[], frame: Frame): number {
  const entry = frame.phase === "printed" ? frame.lines[0] : (frame.step ?? frame.work);
  return rows.findIndex((row) => entry && timesOf(row).includes(entry.at));
}

/** The first moment that a row tells of. A fold has none. */
export function momentOf(frames: Frame[], row: Row): number | undefined {
  const [time] = timesOf(row);
  const index = frames.findIndex((frame) =>
    frame.phase === "printed"
      ? frame.lines.some(({ at }) => at === time)
      : (frame.step ?? frame.work)?.at === time,
  );
  return index < 0 ? undefined : index;
}
