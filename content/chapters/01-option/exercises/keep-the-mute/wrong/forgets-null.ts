// Breaks: missing
// Mistake: `setting` recognises an absent key, but it treats `null`
// as a saved value.
import { None, Option, Some } from "option-defaults";

type Value = number | string | boolean;
type Saved = Record<string, Value | null>;

export function setting(saved: Saved, key: string): Option<Value> {
  const value = saved[key];
  return value === undefined ? None() : Some(value);
}
