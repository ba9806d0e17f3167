// Does a push to the array that a method gave last?
import { bothWaysRound, shownArray, type PuzzleWriter, type Version } from "../puzzle.ts";

export const pushToEmpty: PuzzleWriter = ({ list: { name, items } }) => {
  const program = (method: string): string[] => [
    `const ${name} = None<string[]>();`,
    `${name}.${method}([]).push("${items[0]}");`,
    `console.log("${name}:", ${name}.unwrapOr([]));`,
  ];
  return {
    versions: [
      { code: program("unwrapOr"), prints: [`${name}: []`], belief: "unwrap-stores" },
      {
        code: program("getOrInsert"),
        prints: [`${name}: ${shownArray([items[0]])}`],
        belief: "gives-copy",
      },
    ],
    alsoAffectedBy: ["never-stores"],
  };
};

export function pushToFull(method: "unwrapOr" | "getOrInsert"): PuzzleWriter {
  return ({ list: { name, items } }) => ({
    versions: bothWaysRound(items, (held, pushed) => ({
      code: [
        `const ${name} = Some(["${held}"]);`,
        `${name}.${method}([]).push("${pushed}");`,
        `console.log("newest:", ${name}.unwrap().at(-1));`,
      ],
      prints: [`newest: ${pushed}`],
      belief: "gives-copy",
    })),
    alsoAffectedBy: ["overwrites"],
  });
}

/** A list is saved and then added to. One version takes it out of its Option to save it. */
export const savedThenRefilled: PuzzleWriter = ({ list: { name, items } }) => {
  const [held, pushed] = items;
  const version = (read: string, left: string[], belief: Version["belief"]): Version => ({
    code: [
      `const ${name} = Some(["${held}"]);`,
      `console.log("saving", ${name}${read});`,
      `${name}.getOrInsert([]).push("${pushed}");`,
      `console.log("${name}:", ${name}.unwrap());`,
    ],
    prints: [`saving ${shownArray([held])}`, `${name}: ${shownArray(left)}`],
    belief,
  });
  return {
    versions: [
      version(".take().unwrap()", [pushed], "take-keeps"),
      version(".unwrap()", [held, pushed], "overwrites"),
    ],
    alsoAffectedBy: ["never-stores", "gives-copy"],
  };
};
