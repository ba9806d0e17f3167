// Explained as: wrong-shape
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
