// Breaks: missing
// Mistake: For a missing setting, `setting` returns a function
// instead of an empty Option.
import { None, Option, Some } from "option-defaults";

type Value = number | string | boolean;
type Saved = Record<string, Value | null>;

export function setting(saved: Saved, key: string): Option<Value> {
  const value = saved[key];
  return value == null ? None : Some(value);
}
