// Breaks: request-id
import { Option } from "option-defaults";

type Id = Option<string>;

export function pageSize(chosen: Option<number>): number {
  return chosen.unwrapOr(20);
}
export function requestId(given, newId) {
  return given.orElse(newId);
}
export function deviceId(saved, newId) {
  return saved.getOrInsertWith(newId);
}
