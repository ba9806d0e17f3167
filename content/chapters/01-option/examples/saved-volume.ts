import { None, Option, Some } from "option-defaults";

function savedVolume(listener: string): Option<number> {
  return listener === "ada" ? Some(80) : None();
}

console.log(savedVolume("ada"));

const volume = savedVolume("ben");
console.log(volume);
console.log("has a volume:", volume.isSome());
