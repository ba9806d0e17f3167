// Breaks: missing
// Mistake: `setting` never returns `None`. It puts `null` and
// `undefined` inside a `Some`, where they count as values.
import { Option, Some } from "option-defaults";

type Value = number | string | boolean;
type Saved = Record<string, Value | null>;

export function setting(saved: Saved, key: string): Option<Value> {
  return Some(saved[key]);
}
