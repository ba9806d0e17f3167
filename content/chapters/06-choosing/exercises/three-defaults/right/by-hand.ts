import { Option } from "option-defaults";

type Id = Option<string>;

export const pageSize = (chosen: Option<number>) =>
  chosen.unwrapOrElse(() => 20);

export const requestId = (given: Id, newId: () => string) =>
  given.isSome() ? given.unwrap() : newId();

export const deviceId = (saved: Id, newId: () => string) =>
  saved.isSome() ? saved.unwrap() : saved.insert(newId());
