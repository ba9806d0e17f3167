// Does an empty Option stay empty?
import { fillsSlot, givesOption, isLazy, type Method } from "../../../protocol/methods.ts";
import type { Belief } from "../../beliefs.ts";
import type { Nouns } from "../nouns.ts";
import { bothWaysRound, callOf, prefixed, shownResult } from "../puzzle.ts";
import type { PuzzleWriter, Version } from "../puzzle.ts";

function storingBelief(method: Method): Belief {
  if (fillsSlot(method)) return "never-stores";
  if (!givesOption(method)) return "unwrap-stores";
  return isLazy(method) ? "or-else-stores" : "or-stores";
}

/** A fallback for a setting, as a person would write it for this method, and any line it needs. */
export function settingFallback(
  method: Method,
  { setting: { name }, sources }: Nouns,
  value: string,
): { setUp: string[]; call: string } {
  const source = sources[2];
  if (method === "orElse") {
    return {
      setUp: [`const ${source} = new Map([["${name}", "${value}"]]);`],
      call: callOf(method, `Option.fromNullable(${source}.get("${name}"))`),
    };
  }
  if (isLazy(method)) {
    const reader = prefixed("read", name);
    return {
      setUp: [
        `const json = '{ "${name}": "${value}" }';`,
        `const ${reader} = (): string => JSON.parse(json).${name};`,
      ],
      call: `.${method}(${reader})`,
    };
  }
  if (!givesOption(method)) return { setUp: [], call: callOf(method, `"${value}"`) };
  const other = prefixed(source, name);
  return { setUp: [`const ${other} = Some("${value}");`], call: callOf(method, other) };
}

/** The result is printed, and then the Option is asked whether it has a value. */
export function askedAfterwards(method: Method): PuzzleWriter {
  return (nouns) => {
    const { name, values } = nouns.setting;
    const { setUp, call } = settingFallback(method, nouns, values[0]);
    return {
      versions: bothWaysRound(["isSome", "isNone"], (test) => ({
        code: [
          ...setUp,
          `const ${name} = None<string>();`,
          `console.log("${name}:", ${name}${call});`,
          `console.log(${name}.${test}());`,
        ],
        prints: [
          `${name}: ${shownResult(method, values[0])}`,
          String(fillsSlot(method) === (test === "isSome")),
        ],
        belief: storingBelief(method),
      })),
    };
  };
}

/** The method is called for its effect alone, which is a bug unless it fills the Option. */
export function resultDropped(method: Method): PuzzleWriter {
  return (nouns) => {
    const { name, values } = nouns.setting;
    return {
      versions: bothWaysRound(values, (offered, usual) => {
        const { setUp, call } = settingFallback(method, nouns, offered);
        return {
          code: [
            ...setUp,
            `const ${name} = None<string>();`,
            `${name}${call};`,
            `console.log("${name}:", ${name}.unwrapOr("${usual}"));`,
          ],
          prints: [`${name}: ${fillsSlot(method) ? offered : usual}`],
          belief: storingBelief(method),
        };
      }),
    };
  };
}

/** The result is printed, and then the Option itself. */
export function storedOrNot(leaving: Method, filling: Method): PuzzleWriter {
  return (nouns) => {
    const { name, values } = nouns.setting;
    const saved = prefixed("saved", name);
    function version(method: Method): Version {
      const { setUp, call } = settingFallback(method, nouns, values[0]);
      return {
        code: [
          ...setUp,
          `const ${saved} = None<string>();`,
          `const ${name} = ${saved}${call};`,
          `console.log("${name}:", ${name});`,
          `console.log("saved:", ${saved});`,
        ],
        prints: [
          `${name}: ${values[0]}`,
          `saved: ${fillsSlot(method) ? `Some("${values[0]}")` : "None"}`,
        ],
        belief: storingBelief(method),
      };
    }
    return { versions: [version(leaving), version(filling)] };
  };
}

/** Two callers each call `orElse`. In one version the first keeps the result. */
export const askedTwice: PuzzleWriter = ({ setting: { name, values } }) => {
  const fetcher = prefixed("fetch", name);
  const [fetching, result] = [`fetching ${name}`, `Some("${values[0]}")`];
  const program = (declaration: string, body: string[]): string[] => [
    `function ${fetcher}(): Option<string> {`,
    `  console.log("${fetching}");`,
    `  return ${result};`,
    `}`,
    ``,
    `${declaration} ${name} = None<string>();`,
    `for (const view of ["menu", "footer"]) {`,
    ...body,
    `}`,
  ];
  return {
    versions: [
      {
        code: program("const", [`  console.log(view, ${name}.orElse(${fetcher}));`]),
        prints: [fetching, `menu ${result}`, fetching, `footer ${result}`],
        belief: "or-else-stores",
      },
      {
        code: program("let", [
          `  ${name} = ${name}.orElse(${fetcher});`,
          `  console.log(view, ${name});`,
        ]),
        prints: [fetching, `menu ${result}`, `footer ${result}`],
        belief: "factory-runs",
      },
    ],
  };
};

/** A list is needed twice. `getOrInsertWith` loads it once, and the other method twice. */
export function loadedOnce(other: "getOrInsert" | "unwrapOrElse"): PuzzleWriter {
  return ({ catalogue: { name, loader, logs, item, items } }) => {
    const cached = prefixed("cached", name);
    const [found, notFound] = [`${items[0]} true`, `${items[2]} false`];
    const program = (method: Method): string[] => [
      `function ${loader}(): string[] {`,
      `  console.log("${logs}");`,
      `  return ["${items[0]}", "${items[1]}"];`,
      `}`,
      ``,
      `const ${cached} = None<string[]>();`,
      `for (const ${item} of ["${items[0]}", "${items[2]}"]) {`,
      `  const ${name} = ${cached}.${method}(${loader}${isLazy(method) ? "" : "()"});`,
      `  console.log(${item}, ${name}.includes(${item}));`,
      `}`,
    ];
    return {
      versions: [
        { code: program("getOrInsertWith"), prints: [logs, found, notFound], belief: "refreshes" },
        {
          code: program(other),
          prints: [logs, found, logs, notFound],
          belief: isLazy(other) ? "unwrap-stores" : "skips-argument",
        },
      ],
      alsoAffectedBy: ["factory-runs", "never-stores", "overwrites"],
    };
  };
}
