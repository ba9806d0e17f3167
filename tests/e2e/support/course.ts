// Lesson material for tests that need some, found on disk so that lessons can be renamed freely.
import { globSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { slugOf } from "../../../src/course/chapters.ts";

export const CHAPTER = "or-else";

export function chapterSlugs() {
  return globSync("content/chapters/*/index.mdx")
    .sort()
    .map((path) => slugOf(dirname(path)));
}

/** For a slow sweep of the course: every chapter with `CI` set, and otherwise two unlike ones. */
export function sweptSlugs() {
  return process.env.CI ? chapterSlugs() : [CHAPTER, "lazy-images"];
}

export function anExercise() {
  const [folder] = globSync(`content/chapters/*-${CHAPTER}/exercises/*`).sort();
  return {
    id: `${CHAPTER}/${basename(folder)}`,
    solution: readFileSync(join(folder, "solution.ts"), "utf8"),
  };
}

/** A program that prints `Some("<word>")` and leaves one step in the trace. */
export function programPrinting(word: string) {
  return `import { None, Some } from "option-defaults";
const fallback: string = "${word}";
console.log(None<string>().orElse(() => Some(fallback)));`;
}
