// Breaks: device-id
// Mistake: When no id is saved, `deviceId` stores and returns the
// function `newId` itself, without calling it.
import { Option } from "option-defaults";

type Id = Option<string>;

export function pageSize(chosen: Option<number>): number {
  return chosen.unwrapOr(20);
}

export function requestId(given: Id, newId: () => string): string {
  return given.unwrapOrElse(newId);
}

export function deviceId(saved: Id, newId: () => string): string {
  return saved.getOrInsert(newId);
}
