import { None, Option, Some } from "option-defaults";

function readDisk(): Option<string> {
  console.log("reading the disk");
  return None();
}

function download(file: string): Option<string> {
  console.log("downloading", file);
  return Some("from the server");
}

const config = None<string>()
  .orElse(readDisk)
  .orElse(() => download("config.json"));

console.log(config);
