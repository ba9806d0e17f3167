// Breaks: lazy
// Mistake: `requestId` and `deviceId` both call `newId` every time,
// even when the Option already has an id.
import { Option } from "option-defaults";

type Id = Option<string>;

export const pageSize = (chosen: Option<number>) =>
  chosen.unwrapOr(20);

export const requestId = (given: Id, newId: () => string) =>
  given.unwrapOr(newId());

export const deviceId = (saved: Id, newId: () => string) =>
  saved.getOrInsert(newId());
