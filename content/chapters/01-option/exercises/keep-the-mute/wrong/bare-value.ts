// Breaks: saved
// Mistake: `setting` returns a saved value by itself, instead of an
// Option that holds the value.
import { None, Option } from "option-defaults";

type Value = number | string | boolean;
type Saved = Record<string, Value | null>;

export function setting(saved: Saved, key: string): Option<Value> {
  const value = saved[key];
  return value ?? None();
}
