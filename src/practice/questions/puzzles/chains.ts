// How far does a chain of fallbacks go?
import { isLazy } from "../../../protocol/methods.ts";
import { bothWaysRound, callOf, eagerAndLazy, prefixed, type PuzzleWriter } from "../puzzle.ts";
import { timingBelief } from "./timing.ts";

/** Three Options are in hand, and only the last has a value. */
export const lastSourceHasIt: PuzzleWriter = ({ setting: { name, values }, sources }) => {
  const [first, second, third] = sources.map((source) => prefixed("from", source));
  return {
    versions: bothWaysRound(values, (found, usual) => ({
      code: [
        `const ${first} = None<string>();`,
        `const ${second} = None<string>();`,
        `const ${third} = Some("${found}");`,
        `const ${name} = ${first}.or(${second}).or(${third});`,
        `console.log("${name}:", ${name}.unwrapOr("${usual}"));`,
      ],
      prints: [`${name}: ${found}`],
      belief: "stops-at-empty",
    })),
  };
};

/** The same with callbacks, and a plain value at the end of the chain. */
export const lastPlaceHasIt: PuzzleWriter = ({ search }) => {
  const { name, table, finder, parameter, places, values } = search;
  return {
    versions: bothWaysRound(values, (found, usual) => ({
      code: [
        `const ${table} = new Map([["${places[2]}", "${found}"]]);`,
        `function ${finder}(${parameter}: string): Option<string> {`,
        `  return Option.fromNullable(${table}.get(${parameter}));`,
        `}`,
        ``,
        `const ${name} = ${finder}("${places[0]}")`,
        `  .orElse(() => ${finder}("${places[1]}"))`,
        `  .orElse(() => ${finder}("${places[2]}"))`,
        `  .unwrapOr("${usual}");`,
        `console.log("${name}:", ${name});`,
      ],
      prints: [`${name}: ${found}`],
      belief: "stops-at-empty",
    })),
  };
};

/**
 * A chain of three searches that log, of which the second finds a value. With `afterCache` the chain
 * starts from an empty Option, so that the first search is a fallback too.
 */
export function searchesInTurn({ afterCache = false } = {}): PuzzleWriter {
  return ({ search: { name, table, finder, parameter, values, places } }) => {
    const cached = prefixed("cached", name);
    const searches = places.map((place) => `${finder}("${place}")`);
    const [start, ...fallbacks] = afterCache ? [cached, ...searches] : searches;
    return {
      versions: eagerAndLazy("or", (method) => ({
        code: [
          `const ${table} = new Map([["${places[1]}", "${values[0]}"]]);`,
          `function ${finder}(${parameter}: string): Option<string> {`,
          `  console.log("searching", ${parameter});`,
          `  return Option.fromNullable(${table}.get(${parameter}));`,
          `}`,
          ``,
          ...(afterCache ? [`const ${cached} = None<string>();`] : []),
          `const ${name} = ${start}`,
          ...fallbacks.map((fallback, index) => {
            const end = index === fallbacks.length - 1 ? ";" : "";
            return `  ${callOf(method, fallback)}${end}`;
          }),
          `console.log("${name}:", ${name});`,
        ],
        prints: [
          ...(isLazy(method) ? places.slice(0, -1) : places).map((place) => `searching ${place}`),
          `${name}: Some("${values[0]}")`,
        ],
        belief: timingBelief(method),
      })),
      alsoAffectedBy: afterCache ? ["stops-at-empty"] : [],
    };
  };
}
