import { None, Option, Some } from "option-defaults";

export function addPoints(
  score: Option<number>,
  points: number,
): number {
  let current = score.getOrInsert(100);
  current += points;
  return current;
}

const score = None<number>();
console.log(addPoints(score, 5), score);
console.log(addPoints(score, 20), score);
