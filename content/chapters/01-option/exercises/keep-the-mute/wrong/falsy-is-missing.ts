// Breaks: saved
// Mistake: `setting` treats every falsy value as missing, so a saved
// `0`, `false` or `""` is lost.
import { Option } from "option-defaults";

type Value = number | string | boolean;
type Saved = Record<string, Value | null>;

export function setting(saved: Saved, key: string): Option<Value> {
  return Option.fromNullable(saved[key] || null);
}
