import { None, Some } from "option-defaults";

function readDisk() {
  console.log("reading the disk");
  return Some("from disk");
}

const cache = Some("cached"); // or None<string>()
const disk = () => readDisk();
const got = cache.orElse(disk);
console.log(got);
