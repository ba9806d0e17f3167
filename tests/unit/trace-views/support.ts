import { runAtBuild } from "../../../src/course/index.ts";
import type { Phrase } from "../../../src/trace-views/phrase.ts";

const PRELUDE = `import { None, Option, Some } from "option-defaults";
const load = (n) => { console.log("load", n); return n; };
const fail = () => { throw new Error("boom"); };
const full = Some(1), empty = None();
`;

/** Really runs `code`, with `load`, `fail`, `full` and `empty` in scope. */
export async function run(code: string) {
  const source = PRELUDE + code;
  return { source, report: await runAtBuild(source) };
}

export function plain(phrase: Phrase) {
  return phrase.map((part) => (typeof part === "string" ? part : `\`${part.code}\``)).join("");
}
