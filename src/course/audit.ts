import type { Verdict } from "../report/types.ts";
import { chapterOf, listFolder, readLessonFile } from "./chapters.ts";
import { loadComparison, loadExample, loadExercise, loadPrediction } from "./lessons.ts";
import { placementsIn } from "./outline.ts";
import type { Placement } from "./page-source.ts";
import { checkAtBuild, runLessonFile } from "./run.ts";

// What must be true of every lesson beyond its building. The tests and `npm run lesson` share it.

const FOLDERS = {
  Example: "examples",
  Exercise: "exercises",
  Predict: "predictions",
  Compare: "comparisons",
};

export interface Answer {
  path: string;
  verdict: Verdict;
  problem?: string;
}

/** The words that the reader gets for a failed check. */
export function feedbackOf({ mistake }: Verdict): string {
  return [mistake?.message, mistake?.explanation].filter(Boolean).join(" ");
}

function problemWith(kind: string, source: string, verdict: Verdict): string | undefined {
  if (kind === "right")
    return verdict.passed ? undefined : `should pass, but got: ${feedbackOf(verdict)}`;
  if (verdict.passed) return "should fail, but passes";
  if (kind === "starter") return undefined;
  const comments = /^\/\/ Feedback: (.*(?:\n\/\/ .*)*)/.exec(source)?.[1];
  if (!comments)
    return 'must begin with "// Feedback: " and words from the explanation it should get';
  const wanted = comments.replaceAll("\n// ", " ");
  const explained = verdict.mistake?.explanation?.includes(wanted);
  return explained
    ? undefined
    : `should be explained with "${wanted}", but got: ${feedbackOf(verdict)}`;
}

/** Checks the starter, the solution and every kept answer of one exercise. */
export async function replayAnswers(home: string): Promise<Answer[]> {
  const check = readLessonFile(`${home}/check.ts`);
  const kept = (kind: string, least: number): [string, string][] => {
    const files = listFolder(`${home}/${kind}`);
    if (files.length < least)
      throw new Error(`${home}/${kind} needs at least ${least} of its own.`);
    return files.map((file) => [kind, `${home}/${kind}/${file}`]);
  };
  const files = [
    ["starter", `${home}/starter.ts`],
    ["right", `${home}/solution.ts`],
    ...kept("right", 1),
    ...kept("wrong", 2),
  ];
  return Promise.all(
    files.map(async ([kind = "", path = ""]) => {
      const source = readLessonFile(path);
      const verdict = await checkAtBuild(source, check);
      return { path, verdict, problem: problemWith(kind, source, verdict) };
    }),
  );
}

/** Loads a lesson as the build does, and for an exercise also runs its solution. */
export async function loadPlacement(
  folder: string,
  { component, name, fails }: Placement,
): Promise<unknown> {
  const page = chapterOf(folder);
  if (component === "Example") return loadExample(page, name, { fails });
  if (component === "Predict") return loadPrediction(page, name);
  if (component === "Compare") return loadComparison(page, name);
  const exercise = await loadExercise(page, name);
  await runLessonFile(`${folder}/exercises/${name}/solution.ts`, exercise.solution, "done");
  return exercise;
}

/** Lessons that the page does not show, and names that it uses twice. */
export function strayLessons(folder: string): string[] {
  const placed = placementsIn(folder);
  const unplaced = Object.entries(FOLDERS).flatMap(([component, kind]) =>
    listFolder(`${folder}/${kind}`)
      .filter(
        (file) =>
          !placed.some((it) => it.component === component && it.name === file.replace(/\..*$/, "")),
      )
      .map((file) => `${folder}/${kind}/${file} is not on its page`),
  );
  const repeated = placed.filter(
    ({ name }, index) => placed.findIndex((it) => it.name === name) < index,
  );
  return [...unplaced, ...repeated.map(({ name }) => `${folder} uses the name "${name}" twice`)];
}
