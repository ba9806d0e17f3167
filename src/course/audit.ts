import type { Verdict } from "../report/types.ts";
import { seekCause } from "../sandbox/seek-cause.ts";
import { chapterOf, listFolder, readLessonFile } from "./chapters.ts";
import { readCheck, readKeptAnswers, readWrongAnswers } from "./checks.ts";
import { readFakes } from "./fakes.ts";
import { nodeHost } from "./node-host.ts";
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

export interface ReplayedAnswer {
  path: string;
  source: string;
  verdict: Verdict;
  problem?: string;
}

/** The id of the rule whose failing case the reader is shown. */
export function firstBroken({ rules, failing }: Verdict): string | undefined {
  return rules[failing?.story.address.rule ?? -1]?.id;
}

/** A verdict with its cause, as a reader has it a moment after Check. There is no hurry here. */
export async function checkAndSeek(
  source: string,
  home: string,
  milliseconds = 8_000,
): Promise<Verdict> {
  const check = readCheck(home);
  const verdict = await checkAtBuild(source, check);
  const host = await nodeHost(readFakes());
  const cause =
    verdict.cause ??
    (await seekCause(host, { source, check }, verdict, readKeptAnswers(home), { milliseconds }));
  return { ...verdict, cause };
}

/** `breaks` is for a kept wrong answer. */
function problemWith(
  verdict: Verdict,
  kind: "right" | "starter" | "wrong",
  breaks?: string,
): string | undefined {
  const broken = firstBroken(verdict);
  if (kind === "right")
    return verdict.passed
      ? undefined
      : `should pass, but fails: ${broken ?? JSON.stringify(verdict.obstacle)}`;
  if (verdict.passed) return "should fail, but passes";
  if (broken === undefined)
    return `should break a rule, but is not checked: ${JSON.stringify(verdict.obstacle)}`;
  return kind === "starter" || broken === breaks
    ? undefined
    : `should begin with "// Breaks: ${broken}"`;
}

/** Checks the starter, the solution and every kept answer of one exercise. */
export async function replayAnswers(home: string): Promise<ReplayedAnswer[]> {
  const check = readCheck(home);
  const [right, wrong] = [listFolder(`${home}/right`), readWrongAnswers(home)];
  if (right.length < 1 || wrong.length < 2)
    throw new Error(`${home} needs at least one answer in right/, and two in wrong/.`);
  async function replay(
    file: string,
    kind: Parameters<typeof problemWith>[1],
    breaks?: string,
  ): Promise<ReplayedAnswer> {
    const path = `${home}/${file}`;
    const source = readLessonFile(path);
    const verdict = await checkAtBuild(source, check);
    return { path, source, verdict, problem: problemWith(verdict, kind, breaks) };
  }
  return Promise.all([
    replay("starter.ts", "starter"),
    replay("solution.ts", "right"),
    ...right.map((file) => replay(`right/${file}`, "right")),
    ...wrong.map(({ name, breaks }) => replay(`wrong/${name}.ts`, "wrong", breaks)),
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
