// Breaks: text
// Mistake: When the cache is empty, `loadConfig` returns the Option
// from `readDisk` inside another `Some`.
import { Option, Some } from "option-defaults";

export function loadConfig(
  cache: Option<string>,
  readDisk: () => Option<string>,
): Option<string> {
  return cache.orElse(() => Some(readDisk()));
}
