// Breaks: page-size
// Mistake: `pageSize` treats a chosen size of 0 as no choice.
import { Option } from "option-defaults";

type Id = Option<string>;

export function pageSize(chosen: Option<number>): number {
  return chosen.unwrapOr(0) || 20;
}

export function requestId(given: Id, newId: () => string): string {
  return given.unwrapOrElse(newId);
}

export function deviceId(saved: Id, newId: () => string): string {
  return saved.getOrInsertWith(newId);
}
