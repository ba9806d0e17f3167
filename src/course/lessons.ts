import { existsSync } from "node:fs";
import { readLessonFile } from "./chapters.ts";
import { readRules } from "./checks.ts";
import { fakesImportedBy } from "./fakes.ts";
import { readLessonText, toHtml, toInlineHtml } from "./markdown.ts";
import { runLessonFile } from "./run.ts";
import { readRecording } from "./rust-recording.ts";
import type {
  Chapter,
  PredictionChoice,
  Comparison,
  ComparisonSide,
  Example,
  Exercise,
  PredictedProgram,
  Prediction,
} from "./types.ts";

type Page = Pick<Chapter, "slug" | "folder">;

/** `fails` is for an example whose point is that it throws. */
export async function loadExample(
  { slug, folder }: Page,
  name: string,
  { fails = false } = {},
): Promise<Example> {
  const path = `${folder}/examples/${name}.ts`;
  const source = readLessonFile(path);
  const report = await runLessonFile(path, source, fails ? "throws" : "done");
  return { id: `${slug}/${name}`, source, report, fakes: fakesImportedBy(source) };
}

export async function loadExercise({ slug, folder }: Page, name: string): Promise<Exercise> {
  const home = `${folder}/exercises/${name}`;
  const text = readLessonText(`${home}/task.md`);
  const hints = text.sections("Hint");
  if (hints.length < 2 || hints.length > 3)
    throw new Error(`${home}/task.md needs two or three "## Hint" sections.`);
  const source = readLessonFile(`${home}/starter.ts`);
  return {
    id: `${slug}/${name}`,
    title: text.title,
    taskHtml: toHtml(text.opening),
    rulesHtml: readRules(home).map(({ words }) => toInlineHtml(words)),
    hintsHtml: hints.map(toHtml),
    explanationHtml: toHtml(text.section("Why it works")),
    starter: { source, report: await runLessonFile(`${home}/starter.ts`, source, "either") },
    solution: readLessonFile(`${home}/solution.ts`),
    fakes: fakesImportedBy(source),
  };
}

/** A choice about Rust may go on to say, on a second line, what its error code means. */
function readChoice(
  path: string,
  section: string,
  printed: string,
  isRust: boolean,
): PredictionChoice {
  const [, output, belief, reply = ""] =
    /^```\w*\n([^]*?)\n?```(?:\s*Belief:(.*))?([^]*)$/.exec(section) ?? [];
  if (output === undefined || !reply.trim())
    throw new Error(`${path}: each choice is a fenced output, then a reply.`);
  return {
    output,
    replyHtml: toHtml(reply.trim()),
    right: output === printed || (isRust && output.split("\n")[0] === printed),
    belief: belief?.trim(),
  };
}

/** A prediction's program, and its right answer. Of Rust the question is whether it compiles. */
async function runPredicted(home: string): Promise<PredictedProgram & { printed: string }> {
  const rust = `${home}/program.rs`;
  if (existsSync(rust)) {
    const { outcome } = readRecording(rust);
    const printed = outcome.compiles ? "Yes" : `No: ${outcome.errorCodes.join(", ")}`;
    return { source: readLessonFile(rust), rust, printed };
  }
  const source = readLessonFile(`${home}/program.ts`);
  const report = await runLessonFile(`${home}/program.ts`, source, "done");
  return { source, report, printed: report.logs.map((line) => line.text).join("\n") };
}

export async function loadPrediction({ slug, folder }: Page, name: string): Promise<Prediction> {
  const home = `${folder}/predictions/${name}`;
  const path = `${home}/question.md`;
  const text = readLessonText(path);
  const { printed, ...program } = await runPredicted(home);
  const choices = text
    .sections("Choice")
    .map((section) => readChoice(path, section, printed, program.rust !== undefined));

  const matching = choices.filter(({ right }) => right).length;
  if (matching !== 1)
    throw new Error(
      `${path}: ${matching} choices match the output, and one must. It prints:\n${printed}`,
    );
  if (new Set(choices.map(({ output }) => output)).size < Math.max(2, choices.length)) {
    throw new Error(`${path} needs at least two choices, all different.`);
  }
  return {
    id: `${slug}/${name}`,
    title: text.title,
    ...program,
    choices,
    explanationHtml: toHtml(text.section("Why")),
  };
}

const SWITCH = /^(.*= )(Some\(.*\));\s*\/\/ or (None.*\(\))$/m;

export async function loadComparison({ slug, folder }: Page, name: string): Promise<Comparison> {
  const home = `${folder}/comparisons/${name}`;
  const [marked, start, some, none] = SWITCH.exec(readLessonFile(`${home}/eager.ts`)) ?? [];
  const switchLine = { some: `${start}${some};`, none: `${start}${none};` };

  async function loadSide(side: string): Promise<ComparisonSide> {
    const path = `${home}/${side}.ts`;
    const text = readLessonFile(path);
    if (!marked || !text.includes(marked)) {
      throw new Error(
        `${path} needs the same switch line as its twin, such as: const a = Some(1); // or None<number>()`,
      );
    }
    const run = async (line: string): Promise<ComparisonSide["some"]> => {
      const source = text.replace(marked, () => line);
      return { source, report: await runLessonFile(path, source, "either") };
    };
    return {
      id: `${slug}/${name}-${side}`,
      some: await run(switchLine.some),
      none: await run(switchLine.none),
    };
  }

  return { switchLine, eager: await loadSide("eager"), lazy: await loadSide("lazy") };
}
