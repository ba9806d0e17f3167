// Breaks: saved
// Mistake: `setting` keeps `0` and `false`, but it still treats an
// empty string as missing.
import { None, Option, Some } from "option-defaults";

type Value = number | string | boolean;
type Saved = Record<string, Value | null>;

export function setting(saved: Saved, key: string): Option<Value> {
  const value = saved[key];
  const isSaved = value || value === 0 || value === false;
  return isSaved ? Some(value) : None();
}
