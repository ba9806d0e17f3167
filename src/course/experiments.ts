import * as v from "valibot";
import { parse as parseYaml } from "yaml";
import { withEdits, type ExperimentEdits } from "../protocol/experiment.ts";
import type { Report } from "../report/types.ts";
import { readLessonFile } from "./chapters.ts";
import { runAtBuild } from "./run.ts";
import type { Chapter } from "./types.ts";

const lines = v.array(v.string());
const claims = v.strictObject({
  /** The whole output. */
  prints: v.optional(lines),
  /** How many printed lines hold each text. */
  counts: v.optional(v.record(v.string(), v.number())),
  /** Every mark's label, from the top of the code down. */
  marks: v.optional(lines),
  /** Text in the error that ends the run. Without it, the run must not fail. */
  throws: v.optional(v.string()),
});
const experiments = v.record(
  v.string(),
  v.strictObject({
    example: v.string(),
    edits: v.array(v.tuple([v.string(), v.string()])),
    shows: claims,
  }),
);

export interface Experiment {
  /** The id of the lab that it changes. */
  lab: string;
  edits: ExperimentEdits;
}

/** What a run shows, in the terms of the claims that are made. */
function shownBy(
  report: Report,
  { prints, counts, marks, throws }: v.InferOutput<typeof claims>,
): object {
  const printed = report.logs.map(({ text }) => text);
  const error = report.failure?.message;
  const count = (part: string): [string, number] => [
    part,
    printed.filter((line) => line.includes(part)).length,
  ];
  return {
    prints: prints && printed,
    counts: counts && Object.fromEntries(Object.keys(counts).map(count)),
    marks: marks && report.marks.toSorted((a, b) => a.start - b.start).map(({ label }) => label),
    throws: throws && error?.includes(throws) ? throws : error,
  };
}

/** Runs an experiment, and fails unless its claims are true with the edit and false without it. */
export async function loadExperiment(
  { slug, folder }: Pick<Chapter, "slug" | "folder">,
  name: string,
): Promise<Experiment> {
  const path = `${folder}/experiments.yaml`;
  const parsed = v.safeParse(experiments, parseYaml(readLessonFile(path)));
  if (!parsed.success) throw new Error(`${path} cannot be read:\n${v.summarize(parsed.issues)}`);
  const found = parsed.output[name];
  if (!found) throw new Error(`${path} has no "${name}".`);
  const { example, edits, shows } = found;
  const refusal = (problem: string): Error => new Error(`${path}: "${name}" ${problem}`);

  const source = readLessonFile(`${folder}/examples/${example}.ts`).trimEnd();
  const edited = withEdits(source, edits);
  if (edited === undefined)
    throw refusal(`edits text that ${example}.ts does not have exactly once.`);
  // The lab finds what to point at by its text.
  if (edits.some(([, to]) => to && edited.split(to).length !== 2))
    throw refusal("must put in text that then stands exactly once.");
  const { prints, counts, marks, throws } = shows;
  const claimed = JSON.stringify({ prints, counts, marks, throws });
  const shown = JSON.stringify(shownBy(await runAtBuild(edited), shows));
  if (shown !== claimed) throw refusal(`claims ${claimed}, but its run shows ${shown}`);
  if (JSON.stringify(shownBy(await runAtBuild(`${source}\n`), shows)) === claimed)
    throw refusal("claims only what is true without its edit too.");
  return { lab: `${slug}/${example}`, edits };
}
