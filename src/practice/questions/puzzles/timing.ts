// Does a fallback that is not needed still run?
import { fillsSlot, givesOption, isLazy, type Method } from "../../../protocol/methods.ts";
import type { Belief } from "../../beliefs.ts";
import type { Nouns } from "../nouns.ts";
import { bothWaysRound, callOf, eagerAndLazy, prefixed, shownResult } from "../puzzle.ts";
import type { PuzzleWriter, Version } from "../puzzle.ts";

export function timingBelief(method: Method): Belief {
  return isLazy(method) ? "factory-runs" : "skips-argument";
}

/** A function that gives what `method` takes as a fallback, after running `firstLine`. */
function loaderFor(method: Method, { resource }: Nouns, firstLine: string): string[] {
  const { loader, parameter, extension } = resource;
  const file = `\`\${${parameter}}.${extension}\``;
  const [type, result] = givesOption(method)
    ? ["Option<string>", `Some(${file})`]
    : ["string", file];
  return [
    `function ${loader}(${parameter}: string): ${type} {`,
    `  ${firstLine}`,
    `  return ${result};`,
    `}`,
  ];
}

/** A file that is cached already, with a loader that logs as its fallback. */
function cachedFile(method: Method, nouns: Nouns, { early = false } = {}): Version {
  const { name, loader, parameter, verb, input, extension } = nouns.resource;
  const [cached, fresh] = [prefixed("cached", name), prefixed("fresh", name)];
  const load = `${loader}("${input}")`;
  const result = `${name}: ${shownResult(method, `${input}.${extension}`)}`;
  return {
    code: [
      ...loaderFor(method, nouns, `console.log("${verb}", ${parameter});`),
      ``,
      `const ${cached} = Some("${input}.${extension}");`,
      ...(early ? [`const ${fresh} = ${load};`] : []),
      `const ${name} = ${cached}${callOf(method, early ? fresh : load)};`,
      `console.log("${name}:", ${name});`,
    ],
    prints: early || !isLazy(method) ? [`${verb} ${input}`, result] : [result],
    belief: early ? "arrow-defers" : timingBelief(method),
  };
}

export function costlyFallback(eager: Method): PuzzleWriter {
  return (nouns) => ({
    versions: eagerAndLazy(eager, (method) => cachedFile(method, nouns)),
    alsoAffectedBy: fillsSlot(eager) ? ["overwrites", "refreshes"] : [],
  });
}

export function workDoneEarly(lazy: Method): PuzzleWriter {
  return (nouns) => ({
    versions: [cachedFile(lazy, nouns, { early: true }), cachedFile(lazy, nouns)],
  });
}

export function throwingFallback(eager: Method): PuzzleWriter {
  return (nouns) => {
    const { name, loader, input, extension } = nouns.resource;
    const cached = prefixed("cached", name);
    const file = `${input}.${extension}`;
    return {
      versions: eagerAndLazy(eager, (method) => ({
        code: [
          `const online = false;`,
          ...loaderFor(method, nouns, `if (!online) throw new Error("offline");`),
          ``,
          `const ${cached} = Some("${file}");`,
          `try {`,
          `  console.log(${cached}${callOf(method, `${loader}("${input}")`)});`,
          `} catch {`,
          `  console.log("${name} unavailable");`,
          `}`,
        ],
        prints: [isLazy(method) ? shownResult(method, file) : `${name} unavailable`],
        belief: timingBelief(method),
      })),
      alsoAffectedBy: fillsSlot(eager) ? ["overwrites", "refreshes"] : [],
    };
  };
}

/** The user has a setting, and the request for its default throws. */
export const throwingDefault: PuzzleWriter = ({ setting: { name, values } }) => {
  const [fetcher, chooser] = [prefixed("fetch", name), prefixed("choose", name)];
  return {
    versions: bothWaysRound(values, (saved, lastResort) => ({
      code: [
        `const online = false;`,
        `function ${fetcher}(): string {`,
        `  if (!online) throw new Error("offline");`,
        `  return "${values[2]}";`,
        `}`,
        ``,
        `function ${chooser}(saved: Option<string>): string {`,
        `  try {`,
        `    return saved.unwrapOr(${fetcher}());`,
        `  } catch {`,
        `    return "${lastResort}";`,
        `  }`,
        `}`,
        ``,
        `console.log("${name}:", ${chooser}(Some("${saved}")));`,
      ],
      prints: [`${name}: ${lastResort}`],
      belief: "skips-argument",
    })),
  };
};

/** The fallback logs nothing, but it takes an item off a queue. */
export function takenFromQueue(method: "or" | "orElse", { early = false } = {}): PuzzleWriter {
  return ({ queue: { name, taker, items, request, requested, label } }) => ({
    versions: bothWaysRound(items, (first, second) => ({
      code: [
        `const ${name} = ["${first}", "${second}"];`,
        `function ${taker}(): Option<string> {`,
        `  return Option.fromNullable(${name}.shift());`,
        `}`,
        ``,
        `const ${request} = Some("${requested}");`,
        ...(early ? [`const queued = ${taker}();`] : []),
        `console.log("${label}:", ${request}${callOf(method, early ? "queued" : `${taker}()`)});`,
        `console.log("next:", ${name}[0]);`,
      ],
      prints: [
        `${label}: Some("${requested}")`,
        `next: ${early || !isLazy(method) ? second : first}`,
      ],
      belief: early ? "arrow-defers" : timingBelief(method),
    })),
    alsoAffectedBy: early ? ["factory-runs"] : [],
  });
}
