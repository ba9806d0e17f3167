// Breaks: lazy
import { Option } from "option-defaults";

export function loadConfig(
  cache: Option<string>,
  readDisk: () => Option<string>,
): Option<string> {
  const onDisk = readDisk();
  return cache.orElse(() => onDisk);
}
