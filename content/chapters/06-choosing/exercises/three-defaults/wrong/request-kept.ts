// Breaks: request-id
// Mistake: `requestId` stores its new id in `given`, which is meant
// to stay empty.
import { Option } from "option-defaults";

type Id = Option<string>;

export const pageSize = (chosen: Option<number>) =>
  chosen.unwrapOr(20);

export const requestId = (given: Id, newId: () => string) =>
  given.getOrInsertWith(newId);

export const deviceId = (saved: Id, newId: () => string) =>
  saved.getOrInsertWith(newId);
