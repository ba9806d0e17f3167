import { traitsOf, type Method } from "./methods.ts";
import type { SlipSite } from "./program.ts";

/** What is said of a slip that the run proved: on its line, and in full. Backticks mark code. */
export function describeSlip({ kind, word, name }: SlipSite): { label: string; text: string } {
  const subject = name === undefined ? "This" : `\`${name}\``;
  const option = name === undefined ? "the Option" : subject;
  switch (kind) {
    case "condition":
      return {
        label: "always truthy",
        text: `${subject} is an Option, and even an empty Option is truthy. To ask whether it holds a value, use \`isSome()\` or \`isNone()\`.`,
      };
    case "before-operator": {
      const { missing, fills } = traitsOf(word as Method);
      const is = missing === "falsy" ? "is truthy" : "is neither `null` nor `undefined`";
      const cure = fills ? "`getOrInsertWith` fills" : "`orElse` and `unwrapOrElse` fall back from";
      return {
        label: missing === "falsy" ? "always truthy" : "never nullish",
        text: `${subject} is an Option, and even an empty Option ${is}, so \`${word}\` kept it. ${cure} an empty Option.`,
      };
    }
    case "dropped":
      return {
        label: "result dropped",
        text: `\`${word}\` returned a new Option, and nothing kept it. It does not change ${option}.`,
      };
    case "lost-push":
      return {
        label: `${word} is lost`,
        text: `${name === undefined ? "The Option" : subject} was empty, so \`${word}\` changed the fallback, which was never stored. \`getOrInsert\` would store it first.`,
      };
  }
}
