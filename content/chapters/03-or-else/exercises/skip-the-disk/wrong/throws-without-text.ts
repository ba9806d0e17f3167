// Breaks: text
// Mistake: When the cache is empty and `readDisk` returns `None`,
// `loadConfig` throws instead of returning `None`.
import { Option, Some } from "option-defaults";

export function loadConfig(
  cache: Option<string>,
  readDisk: () => Option<string>,
): Option<string> {
  const text = cache.unwrapOrElse(() => readDisk().unwrap());
  return Some(text);
}
