// Breaks: request-id
// Mistake: `requestId` returns the given id, but it also removes that
// id from the caller's Option.
import { Option } from "option-defaults";

type Id = Option<string>;

export function pageSize(chosen: Option<number>): number {
  return chosen.unwrapOr(20);
}

export function requestId(given: Id, newId: () => string): string {
  return given.take().unwrapOrElse(newId);
}

export function deviceId(saved: Id, newId: () => string): string {
  return saved.getOrInsertWith(newId);
}
