// What becomes of a value that is already there?
import { fillsSlot, type Method } from "../../../protocol/methods.ts";
import type { Nouns } from "../nouns.ts";
import { bothWaysRound, prefixed, shownResult, type PuzzleWriter } from "../puzzle.ts";
import type { Version } from "../puzzle.ts";
import { settingFallback } from "./storing.ts";

type Storing = "insert" | "getOrInsert" | "getOrInsertWith";

const BELIEF_ABOUT = {
  insert: "insert-keeps",
  getOrInsert: "overwrites",
  getOrInsertWith: "refreshes",
} as const;

function offerToFullOption(method: Storing, nouns: Nouns, held: string, offered: string): Version {
  const { name, values } = nouns.setting;
  const { setUp, call } =
    method === "insert"
      ? { setUp: [], call: `.insert("${offered}")` }
      : settingFallback(method, nouns, offered);
  // The trace does not follow `insert`, so it needs a later call to show what the Option holds.
  const use =
    method === "insert"
      ? [`${name}${call};`, `console.log("${name}:", ${name}.unwrapOr("${values[2]}"));`]
      : [`console.log("${name}:", ${name}${call});`];
  return {
    code: [...setUp, `const ${name} = Some("${held}");`, ...use],
    prints: [`${name}: ${method === "insert" ? offered : held}`],
    belief: BELIEF_ABOUT[method],
  };
}

export function alreadyFull(method: Storing): PuzzleWriter {
  return (nouns) => ({
    versions: bothWaysRound(nouns.setting.values, (held, offered) =>
      offerToFullOption(method, nouns, held, offered),
    ),
  });
}

export function takenThenRead(method: Method): PuzzleWriter {
  return (nouns) => {
    const { name, values } = nouns.setting;
    return {
      versions: bothWaysRound(values, (taken, offered) => {
        const { setUp, call } = settingFallback(method, nouns, offered);
        return {
          code: [
            ...setUp,
            `const undoStack: Option<string>[] = [];`,
            `const ${name} = Some("${taken}");`,
            `undoStack.push(${name}.take());`,
            `console.log("${name}:", ${name}${call});`,
          ],
          prints: [`${name}: ${shownResult(method, offered)}`],
          belief: "take-keeps",
        };
      }),
      alsoAffectedBy: fillsSlot(method) ? ["overwrites", "refreshes"] : [],
    };
  };
}

/** A cached count goes out of date. One version empties the cache, and the other forgets to. */
export const staleCount: PuzzleWriter = ({ catalogue: { origin, item, items } }) => {
  const counter = prefixed("count", `${item}s`);
  const program = (afterChange: string[]): string[] => [
    `const ${origin} = ["${items[0]}"];`,
    `const cachedCount = Some(${origin}.length);`,
    `function ${counter}(): number {`,
    `  return cachedCount.getOrInsertWith(() => ${origin}.length);`,
    `}`,
    ``,
    `console.log("${item}s:", ${counter}());`,
    `${origin}.push("${items[1]}");`,
    ...afterChange,
    `console.log("${item}s:", ${counter}());`,
  ];
  const printed = (counts: number[]): string[] => counts.map((count) => `${item}s: ${count}`);
  return {
    versions: [
      { code: program([`cachedCount.take();`]), prints: printed([1, 2]), belief: "take-keeps" },
      { code: program([]), prints: printed([1, 1]), belief: "refreshes" },
    ],
  };
};

/** The first request fails. In one version it throws, and in the other its stand-in is cached. */
export const secondTry: PuzzleWriter = ({ setting: { name, values } }) => {
  const [fetcher, getter] = [prefixed("fetch", name), prefixed("get", name)];
  const cached = prefixed("cached", name);
  const [fetched, standIn] = values;
  const program = (whenOffline: string, body: string[]): string[] => [
    `let online = false;`,
    `function ${fetcher}(): string {`,
    `  if (!online) ${whenOffline};`,
    `  return "${fetched}";`,
    `}`,
    ``,
    `const ${cached} = None<string>();`,
    `function ${getter}(): string {`,
    ...body,
    `}`,
    `console.log("${name}:", ${getter}());`,
    `online = true;`,
    `console.log("${name}:", ${getter}());`,
  ];
  const lookUp = `return ${cached}.getOrInsertWith(${fetcher});`;
  return {
    versions: [
      {
        code: program(`throw new Error("offline")`, [
          `  try {`,
          `    ${lookUp}`,
          `  } catch {`,
          `    return "${standIn}";`,
          `  }`,
        ]),
        prints: [`${name}: ${standIn}`, `${name}: ${fetched}`],
        belief: "remembers-failure",
      },
      {
        code: program(`return "${standIn}"`, [`  ${lookUp}`]),
        prints: [`${name}: ${standIn}`, `${name}: ${standIn}`],
        belief: "refreshes",
      },
    ],
    alsoAffectedBy: ["never-stores"],
  };
};

/** The first attempt throws, and a second follows. */
export const retriedInLoop: PuzzleWriter = ({ setting: { name, values } }) => {
  const fetcher = prefixed("fetch", name);
  return {
    versions: bothWaysRound(values, (fetched, usual) => ({
      code: [
        `function ${fetcher}(attempt: number): string {`,
        `  if (attempt === 1) throw new Error("timed out");`,
        `  return "${fetched}";`,
        `}`,
        ``,
        `const cache = None<string>();`,
        `let ${name} = "${usual}";`,
        `for (const attempt of [1, 2]) {`,
        `  try {`,
        `    ${name} = cache.getOrInsertWith(() => ${fetcher}(attempt));`,
        `  } catch {`,
        `    // Leave it to the next attempt.`,
        `  }`,
        `}`,
        `console.log("${name}:", ${name});`,
      ],
      prints: [`${name}: ${fetched}`],
      belief: "remembers-failure",
    })),
  };
};
