// Breaks: missing
// Mistake: `setting` recognises `null`, but it treats the `undefined`
// of an absent key as a saved value.
import { None, Option, Some } from "option-defaults";

type Value = number | string | boolean;
type Saved = Record<string, Value | null>;

export function setting(saved: Saved, key: string): Option<Value> {
  const value = saved[key];
  return value === null ? None() : Some(value);
}
