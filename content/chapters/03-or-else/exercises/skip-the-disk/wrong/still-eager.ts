// Breaks: lazy
// Mistake: `loadConfig` reads the disk on every call, even when the
// cache already has the text.
import { Option } from "option-defaults";

export function loadConfig(
  cache: Option<string>,
  readDisk: () => Option<string>,
): Option<string> {
  return cache.or(readDisk());
}
