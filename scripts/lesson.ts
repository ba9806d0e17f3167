import { checkAndSeek, loadPlacement, replayAnswers, strayLessons } from "../src/course/audit.ts";
import { chapterOf, listPageFolders, readLessonFile } from "../src/course/chapters.ts";
import { placementsIn } from "../src/course/outline.ts";
import type { Placement } from "../src/course/page-source.ts";
import { runAtBuild } from "../src/course/run.ts";
import { verdictAsText } from "../src/lab/views/verdict-wording.ts";
import { summarise } from "../src/report/summary.ts";
import type { Report } from "../src/report/types.ts";

const USAGE = `Usage:
  npm run lesson -- <slug>[/<name>]          run a page's lessons and replay their answers
  npm run lesson -- <slug>/<name> <file.ts>  check a file against that exercise
  npm run lesson -- <file.ts>                run one file`;

function complain(problem: unknown): void {
  console.log(`✗ ${problem instanceof Error ? problem.message : String(problem)}`);
  process.exitCode = 1;
}

function printRun({ logs, failure, totals, marks, slips }: Report, source: string): void {
  for (const { text, wasted } of logs) console.log(`  | ${text}${wasted ? "   (wasted)" : ""}`);
  if (failure)
    console.log(`  ! ${failure.message}${failure.line ? ` (line ${failure.line})` : ""}`);
  if (marks.length > 0) console.log(`  ${summarise(totals)}`);
  for (const { start, end, label } of marks)
    console.log(`    ${label}: ${source.slice(start, end).replace(/\s+/g, " ")}`);
  for (const { line, text } of slips) console.log(`    line ${line}: ${text}`);
}

async function printVerdict(path: string, source: string, home: string): Promise<void> {
  const verdict = await checkAndSeek(source, home);
  const text = verdict.passed ? "passes" : `\n${verdictAsText(verdict, source)}`;
  console.log(`  ${path}: ${text.replaceAll("\n", "\n      ")}`);
}

/** Every run inside a loaded lesson, wherever it sits. */
function printRunsIn(lesson: unknown): void {
  if (typeof lesson !== "object" || lesson === null) return;
  if ("report" in lesson && "source" in lesson)
    printRun(lesson.report as Report, String(lesson.source));
  else Object.values(lesson).forEach(printRunsIn);
}

async function audit(folder: string, placement: Placement): Promise<void> {
  console.log(`\n${placement.component} ${placement.name}`);
  printRunsIn(await loadPlacement(folder, placement));
  if (placement.component !== "Exercise") return;
  const home = `${folder}/exercises/${placement.name}`;
  for (const { path, source, problem } of await replayAnswers(home)) {
    await printVerdict(path.slice(home.length + 1), source, home);
    if (problem) complain(`${path} ${problem}`);
  }
}

const [target = "", answer] = process.argv.slice(2);
const [slug, name] = target.split("/");
const folder = listPageFolders().find((candidate) => chapterOf(candidate).slug === slug);

if (target.endsWith(".ts")) {
  const source = readLessonFile(target);
  printRun(await runAtBuild(source), source);
} else if (!folder) {
  complain(USAGE);
} else if (answer) {
  await printVerdict(answer, readLessonFile(answer), `${folder}/exercises/${name}`);
} else {
  const chosen = placementsIn(folder).filter((placement) => !name || placement.name === name);
  if (chosen.length === 0)
    complain(`${folder}/index.mdx has no lesson${name ? ` named "${name}"` : "s"}.`);
  for (const placement of chosen) await audit(folder, placement).catch(complain);
  strayLessons(folder).forEach(complain);
}
