// Breaks: page-size
// Mistake: `pageSize` finds the right size, but returns it inside an
// Option instead of as a plain number.
import { Option, Some } from "option-defaults";

type Id = Option<string>;

export function pageSize(chosen: Option<number>): number {
  return chosen.or(Some(20));
}
export function requestId(given, newId) {
  return given.unwrapOrElse(newId);
}
export function deviceId(saved, newId) {
  return saved.getOrInsertWith(newId);
}
