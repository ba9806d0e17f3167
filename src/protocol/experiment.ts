/** A small change to an example: each first text gives way to the second. */
export type ExperimentEdits = [string, string][];

/** The code with the edits made. Nothing, unless each has exactly one place to go. */
export function withEdits(source: string, edits: ExperimentEdits): string | undefined {
  let text = source;
  for (const [from, to] of edits) {
    // An edit that adds to its own text would otherwise be made again.
    if (to.includes(from) && text.includes(to)) continue;
    const pieces = text.split(from);
    if (pieces.length !== 2) return undefined;
    text = pieces.join(to);
  }
  return text;
}
