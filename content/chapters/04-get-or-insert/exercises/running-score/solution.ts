import { None, Option } from "option-defaults";

export function addPoints(
  score: Option<number>,
  points: number,
): number {
  return score.insert(score.unwrapOr(100) + points);
}

const score = None<number>();
console.log(addPoints(score, 5), score);
console.log(addPoints(score, 20), score);
