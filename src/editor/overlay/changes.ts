import { diffArrays, type ChangeObject } from "diff";

const trimmedLines = (code: string): string[] => code.split("\n").map((line) => line.trim());

/** Whether a part has changed places with as many lines. A diff could call either the one that moved. */
function isSwapped(parts: ChangeObject<string[]>[], index: number): boolean {
  const [above, part, below] = [parts[index - 1], parts[index], parts[index + 1]];
  if (!above || !part || !below) return false;
  const hasMoved = (above.added && below.removed) || (above.removed && below.added);
  return hasMoved && part.count === above.count && above.value.join() === below.value.join();
}

/** The rows of `after`, from 0, that are new, rewritten or swapped. Indentation and blank lines do not count. */
export function changedRows(before: string, after: string): number[] {
  return diffArrays(trimmedLines(before), trimmedLines(after))
    .flatMap(({ added, removed, value }, index, parts) =>
      removed ? [] : value.map((line) => line !== "" && (added || isSwapped(parts, index))),
    )
    .flatMap((changed, row) => (changed ? [row] : []));
}
