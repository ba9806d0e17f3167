// Breaks: saved
// Mistake: `setting` finds the right Option, but returns it inside
// another `Some`.
import { Option, Some } from "option-defaults";

type Value = number | string | boolean;
type Saved = Record<string, Value | null>;

export function setting(saved: Saved, key: string): Option<Value> {
  return Some(Option.fromNullable(saved[key]));
}
