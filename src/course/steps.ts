import { readLessonFile } from "./chapters.ts";
import { placementsIn } from "./outline.ts";
import type { Chapter } from "./types.ts";

/** The example that a later one builds on. */
export interface EarlierStep {
  name: string;
  title: string;
  source: string;
}

/** Throws unless `follows` is an example above `name` on the page, where a reader will have met it. */
export function earlierStep(
  { folder }: Pick<Chapter, "folder">,
  name: string,
  follows: string,
): EarlierStep {
  const examples = placementsIn(folder).filter(({ component }) => component === "Example");
  const position = examples.findIndex((example) => example.name === name);
  const earlier = examples.slice(0, position).find((example) => example.name === follows);
  if (!earlier)
    throw new Error(`${folder}/index.mdx: "${name}" follows "${follows}", which is not above it.`);
  return {
    name: follows,
    title: earlier.title ?? follows,
    source: readLessonFile(`${folder}/examples/${follows}.ts`),
  };
}
