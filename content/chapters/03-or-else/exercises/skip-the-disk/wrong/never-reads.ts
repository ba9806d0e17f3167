// Breaks: text
// Mistake: `loadConfig` never reads the disk, so it returns `None`
// whenever the cache is empty.
import { Option } from "option-defaults";

export function loadConfig(
  cache: Option<string>,
  readDisk: () => Option<string>,
): Option<string> {
  return cache ?? readDisk();
}
