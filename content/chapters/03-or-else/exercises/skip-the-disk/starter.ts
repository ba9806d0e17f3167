import { Option, Some } from "option-defaults";

export function loadConfig(
  cache: Option<string>,
  readDisk: () => Option<string>,
): Option<string> {
  return cache.or(readDisk());
}

const config = loadConfig(Some("from the cache"), () => {
  console.log("reading the disk");
  return Some("from the disk");
});
console.log(config);
