// Explained as: wrong-shape
import { Option, Some } from "option-defaults";

export function loadConfig(
  cache: Option<string>,
  readDisk: () => Option<string>,
): Option<string> {
  return cache.orElse(() => Some(readDisk()));
}
