import { None, Option, Some } from "option-defaults";

function readSettings(): Option<number> {
  console.log("reading the settings file");
  return Some(80);
}

const songVolume = None<number>();
const albumVolume = Some(65);

const volume = songVolume
  .or(albumVolume) // a value we already have
  .orElse(readSettings) // a slow call
  .unwrapOr(50); // a constant

console.log("playing at", volume);
