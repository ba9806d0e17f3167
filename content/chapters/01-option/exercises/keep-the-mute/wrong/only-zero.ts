// Breaks: saved
// Mistake: `setting` keeps a saved `0`, but it still treats `false`
// and `""` as missing.
import { None, Option, Some } from "option-defaults";

type Value = number | string | boolean;
type Saved = Record<string, Value | null>;

export function setting(saved: Saved, key: string): Option<Value> {
  const value = saved[key];
  return value || value === 0 ? Some(value) : None();
}
