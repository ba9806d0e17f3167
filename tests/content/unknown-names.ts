import { readFileSync } from "node:fs";
import { describeHappening } from "../../src/lab/views/verdict-wording.ts";
import { Option } from "../../src/option/index.ts";

const LANGUAGE =
  "Some None Option undefined null true false NaN new const let await throw Error this return Map Set length";

const namesIn = (text) => text.match(/[A-Za-z_$][\w$]*/g) ?? [];

/** The names in a failing case's story that the exercise's task and starter lack. */
export function unknownNames({ givens, steps, wrong }, home) {
  const [task] = readFileSync(`${home}/task.md`, "utf8").split("## Hint\n");
  const starter = readFileSync(`${home}/starter.ts`, "utf8");
  const known = new Set([
    ...namesIn(task + starter + LANGUAGE),
    ...Object.getOwnPropertyNames(Option.prototype),
  ]);
  const told = [
    ...givens,
    ...[...steps, wrong].map(({ words }) => words),
    ...wrong.expected.map(describeHappening),
  ];
  // A string or an object's key is data, and needs no introduction.
  const code = told
    .flatMap((words) => words.match(/`[^`]*`/g) ?? [])
    .join(" ")
    .replace(/"(?:[^"\\]|\\.)*"|\w+:/g, "");
  return namesIn(code).filter((name) => !known.has(name));
}
