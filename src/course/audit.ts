import type { Verdict } from "../report/types.ts";
import { chapterOf, listFolder, readLessonFile } from "./chapters.ts";
import { readCheck, readWrongAnswers } from "./checks.ts";
import { loadExperiment } from "./experiments.ts";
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

/** `explainedAs` is for a kept wrong answer. */
function problemWith(
  verdict: Verdict,
  kind: "right" | "starter" | "wrong",
  explainedAs?: string,
): string | undefined {
  if (kind === "right")
    return verdict.passed ? undefined : `should pass, but got: ${feedbackOf(verdict)}`;
  if (verdict.passed) return "should fail, but passes";
  if (kind === "starter") return undefined;
  const got = verdict.mistake?.explanationId ?? "none";
  if (explainedAs === undefined)
    return `must begin with "// Mistake: …" or "// Explained as: ${got}"`;
  return got === explainedAs
    ? undefined
    : `should be explained as ${explainedAs}, but is as ${got}: ${feedbackOf(verdict)}`;
}

/** Checks the starter, the solution and every kept answer of one exercise. */
export async function replayAnswers(home: string): Promise<Answer[]> {
  const check = readCheck(home);
  const [right, wrong] = [listFolder(`${home}/right`), readWrongAnswers(home)];
  if (right.length < 1 || wrong.length < 2)
    throw new Error(`${home} needs at least one answer in right/, and two in wrong/.`);
  async function replay(
    file: string,
    kind: Parameters<typeof problemWith>[1],
    explainedAs?: string,
  ): Promise<Answer> {
    const path = `${home}/${file}`;
    const verdict = await checkAtBuild(readLessonFile(path), check);
    return { path, verdict, problem: problemWith(verdict, kind, explainedAs) };
  }
  return Promise.all([
    replay("starter.ts", "starter"),
    replay("solution.ts", "right"),
    ...right.map((file) => replay(`right/${file}`, "right")),
    ...wrong.map(({ name, explainedAs }) => replay(`wrong/${name}.ts`, "wrong", explainedAs)),
  ]);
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
  if (component === "Try") return loadExperiment(page, name);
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
