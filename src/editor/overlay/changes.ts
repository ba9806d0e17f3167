import { diffArrays } from "diff";

const trimmedLines = (code: string): string[] => code.split("\n").map((line) => line.trim());

/** The rows of `after`, from 0, that are new or rewritten. Indentation and blank lines do not count. */
export function changedRows(before: string, after: string): number[] {
  return diffArrays(trimmedLines(before), trimmedLines(after))
    .filter(({ removed }) => !removed)
    .flatMap(({ added, value }) => value.map((line) => added && line !== ""))
    .flatMap((changed, row) => (changed ? [row] : []));
}
