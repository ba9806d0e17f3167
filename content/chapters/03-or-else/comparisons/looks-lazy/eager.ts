import { None, Some } from "option-defaults";

function readDisk() {
  console.log("reading the disk");
  return Some("from disk");
}

const cache = Some("cached"); // or None<string>()
const onDisk = readDisk();
console.log(cache.orElse(() => onDisk));
