// Where an output that a reader chose parts from the one that was printed.
import { diffArrays } from "diff";

const TIMES = ["once", "twice", "three times"];

function countOf(line: string, lines: string[]): number {
  return lines.filter((each) => each === line).length;
}

/** One sentence on the first line that differs. Backticks mark the lines. */
export function firstDifference(printed: string[], chosen: string[]): string {
  const index = printed.findIndex((line, at) => line !== chosen[at]);
  const at = index < 0 ? printed.length : index;
  const [real, imagined] = [printed[at], chosen[at]];
  const isLeftOut = real !== undefined && printed.length > chosen.length;
  const isAdded = imagined !== undefined && chosen.length > printed.length;

  const line = isLeftOut ? real : isAdded ? imagined : undefined;
  if (line !== undefined) {
    const [inRun, inChoice] = [countOf(line, printed), countOf(line, chosen)];
    if (inChoice === 0) return `The program prints \`${line}\`, which your choice leaves out.`;
    if (inRun === 0) return `Your choice has \`${line}\`, which is never printed.`;
    if (inRun !== inChoice)
      return `The program prints \`${line}\` ${TIMES[inRun - 1]}, not ${TIMES[inChoice - 1]}.`;
  }
  return `The program prints \`${real}\` where your choice has \`${imagined}\`.`;
}

/** The indexes of the lines of `output` that `other` does not have. */
export function linesOnlyIn(output: string, other: string): number[] {
  return diffArrays(other.split("\n"), output.split("\n"))
    .filter(({ removed }) => !removed)
    .flatMap(({ added, value }) => value.map(() => added))
    .flatMap((added, index) => (added ? [index] : []));
}
