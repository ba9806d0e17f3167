import { None, Some } from "option-defaults";

const inMinutes = (seconds: number) => `${seconds / 60} min`;

const songLength = Some(180);
const radioLength = None<number>();

console.log("song:", songLength.mapOr("live", inMinutes));
console.log("radio:", radioLength.mapOr("live", inMinutes));
