/** A group of `size` neighbours that occurs `times` times running. */
export interface Repeat {
  size: number;
  times: number;
}

const LARGEST_GROUP = 16;

/** The repeat that starts at `start` and covers the most, if any occurs `fewest` times. */
export function repeatAt(
  shapes: readonly number[],
  start: number,
  fewest: number,
): Repeat | undefined {
  let best: Repeat | undefined;
  for (let size = 1; size <= LARGEST_GROUP; size++) {
    let end = start + size;
    while (end < shapes.length && shapes[end] === shapes[end - size]) end++;
    const times = Math.floor((end - start) / size);
    if (times >= fewest && size * times > coverage(best)) best = { size, times };
  }
  return best;
}

export function coverage(repeat: Repeat | undefined): number {
  return repeat ? repeat.size * repeat.times : 0;
}
