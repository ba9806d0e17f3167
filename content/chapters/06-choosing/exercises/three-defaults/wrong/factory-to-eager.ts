// Breaks: request-id
// Mistake: When no id is given, `requestId` returns the function
// `newId` itself, without calling it.
import { Option } from "option-defaults";

type Id = Option<string>;

export function pageSize(chosen: Option<number>): number {
  return chosen.unwrapOr(20);
}
export function requestId(given, newId) {
  return given.unwrapOr(newId);
}
export function deviceId(saved, newId) {
  return saved.getOrInsertWith(newId);
}
