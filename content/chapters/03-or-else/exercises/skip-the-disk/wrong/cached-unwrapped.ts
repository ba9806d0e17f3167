// Breaks: text
// Mistake: When the cache has the text, `loadConfig` returns a plain
// string instead of an Option.
import { Option } from "option-defaults";

export function loadConfig(
  cache: Option<string>,
  readDisk: () => Option<string>,
): Option<string> {
  return cache.unwrapOrElse(readDisk);
}
