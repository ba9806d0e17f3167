// Breaks: unchanged
// Mistake: `loadConfig` stores the text that it reads from the disk
// in the caller's `cache`.
import { Option } from "option-defaults";

export function loadConfig(
  cache: Option<string>,
  readDisk: () => Option<string>,
): Option<string> {
  const text = cache.orElse(readDisk);
  if (text.isSome()) cache.insert(text.unwrap());
  return text;
}
