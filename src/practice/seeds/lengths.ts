// Some beliefs add lines and others take them away, so the right answer would mostly be the one of
// middling length. A question's lengths are therefore drawn first, and a program found to fit.
import type { Random } from "../random.ts";

/** A plan for the choices, counting from the shortest. */
export interface Lengths {
  count: number;
  right: number;
  /** With three choices: for each pair of neighbours, whether the longer has more lines. */
  lineSteps?: number[];
}

export function drawLengths(random: Random): Lengths {
  const count = random.below(8) === 0 ? 4 : 3;
  const right = random.below(count);
  // With four, some of the patterns have no program.
  if (count === 4) return { count, right };
  // Next to no program has two wrong choices that drop different numbers of lines.
  const mayAllDiffer = right < 2 && random.below(5) === 0;
  const step = random.below(2);
  return { count, right, lineSteps: mayAllDiffer ? [1, 1] : [step, 1 - step] };
}

/** `outputs` begins with the right one. */
export function hasLengths(outputs: string[], { count, right, lineSteps = [] }: Lengths): boolean {
  if (outputs.length !== count || new Set(outputs.map(({ length }) => length)).size < count)
    return false;
  const sorted = outputs.toSorted((a, b) => a.length - b.length);
  const linesAt = (index: number): number => sorted[index]?.split("\n").length ?? 0;
  return (
    sorted[right] === outputs[0] &&
    lineSteps.every((step, index) => Math.sign(linesAt(index + 1) - linesAt(index)) === step)
  );
}
