// Breaks: device-id
// Mistake: `deviceId` never stores its id in the caller's `saved`.
import { Option } from "option-defaults";

type Id = Option<string>;

export const pageSize = (chosen: Option<number>) =>
  chosen.unwrapOr(20);

export const requestId = (given: Id, newId: () => string) =>
  given.unwrapOrElse(newId);

export const deviceId = (saved: Id, newId: () => string) =>
  saved.unwrapOrElse(newId);
