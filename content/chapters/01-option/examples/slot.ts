import { None } from "option-defaults";

const volume = None<number>();

console.log("playing at", volume.unwrapOr(50));
console.log("after unwrapOr:", volume);

volume.insert(65);
console.log("after insert:", volume);

volume.take();
console.log("after take:", volume);
