// Is 0 a value?
import { bothWaysRound, prefixed, type PuzzleWriter } from "../puzzle.ts";

function savedSettings(name: string, fields = `{ ${name}: 0 }`): string {
  return `const saved: { ${name}?: number } = ${fields};`;
}

/** Declares `name` as the saved value, or else the usual one. */
function withDefault(method: "unwrapOr" | "??" | "||", name: string, usual: number): string[] {
  if (method !== "unwrapOr") return [`const ${name} = saved.${name} ${method} ${usual};`];
  const option = prefixed("saved", name);
  return [
    `const ${option} = Option.fromNullable(saved.${name});`,
    `const ${name} = ${option}.unwrapOr(${usual});`,
  ];
}

/** A saved 0 is given a default, and the result is compared with 0. */
export function zeroTested(method: "unwrapOr" | "||"): PuzzleWriter {
  return ({ level: { name, usual, isZero, isPositive } }) => {
    const keepsZero = method === "unwrapOr";
    return {
      versions: bothWaysRound([isZero, isPositive], (test) => ({
        code: [
          savedSettings(name),
          ...withDefault(method, name, usual),
          `const ${test} = ${name} ${test === isZero ? "===" : ">"} 0;`,
          `console.log(${test});`,
        ],
        prints: [String(keepsZero === (test === isZero))],
        belief: keepsZero ? "falsy-absent" : "pipes-keep-zero",
      })),
    };
  };
}

/** Two callers have different defaults. In one version 0 was saved, and in the other nothing was. */
export const twoDefaults: PuzzleWriter = ({ level: { name, usual } }) => {
  const program = (declaration: string): string[] => [
    declaration,
    `const ${name} = Option.fromNullable(saved.${name});`,
    `console.log("form shows:", ${name}.unwrapOr(0));`,
    `console.log("app uses:", ${name}.unwrapOr(${usual}));`,
  ];
  return {
    versions: [
      {
        code: program(savedSettings(name)),
        prints: ["form shows: 0", "app uses: 0"],
        belief: "falsy-absent",
      },
      {
        code: program(savedSettings(name, "{}")),
        prints: ["form shows: 0", `app uses: ${usual}`],
        belief: "unwrap-stores",
      },
    ],
  };
};

/** One version keeps a saved 0, by an Option or by `??`. The other uses `||`, and loses it. */
export function zeroOrPipes(keeper: "unwrapOr" | "??"): PuzzleWriter {
  return ({ level: { name, usual } }) => {
    const program = (method: typeof keeper | "||"): string[] => [
      savedSettings(name),
      ...withDefault(method, name, usual),
      `console.log("${name}:", ${name});`,
    ];
    return {
      versions: [
        { code: program(keeper), prints: [`${name}: 0`], belief: "falsy-absent" },
        { code: program("||"), prints: [`${name}: ${usual}`], belief: "pipes-keep-zero" },
      ],
    };
  };
}
