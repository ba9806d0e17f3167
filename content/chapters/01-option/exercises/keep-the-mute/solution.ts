import { Option } from "option-defaults";

type Value = number | string | boolean;
type Saved = Record<string, Value | null>;

export function setting(saved: Saved, key: string): Option<Value> {
  return Option.fromNullable(saved[key]);
}

const saved = { volume: 0, shuffle: false, theme: "dark" };
console.log("volume", setting(saved, "volume"));
console.log("shuffle", setting(saved, "shuffle"));
console.log("theme", setting(saved, "theme"));
