// Breaks: text
// Mistake: `loadConfig` treats a cached empty string as an empty
// cache, and goes to the disk instead.
import { Option } from "option-defaults";

export function loadConfig(
  cache: Option<string>,
  readDisk: () => Option<string>,
): Option<string> {
  return cache.unwrapOr("") ? cache : readDisk();
}
