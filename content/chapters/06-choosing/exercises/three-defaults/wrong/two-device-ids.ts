// Breaks: device-id
// Mistake: When no id is saved, `deviceId` calls `newId` twice. It
// stores the first id and returns the second.
import { Option } from "option-defaults";

type Id = Option<string>;

export function pageSize(chosen: Option<number>): number {
  return chosen.unwrapOr(20);
}

export function requestId(given: Id, newId: () => string): string {
  return given.unwrapOrElse(newId);
}

export function deviceId(saved: Id, newId: () => string): string {
  if (saved.isSome()) {
    return saved.unwrap();
  }
  saved.insert(newId());
  return newId();
}
