// The first generator. Rounds no longer use it, but `#seed/<n>` links and saved answers name its
// questions by seed alone, so nothing in this folder may change what a seed gives.
import type { Belief } from "../beliefs.ts";
import { ALL_SHAPES, draftProgram } from "./draft.ts";
import { imagine } from "./imagine.ts";
import { drawLengths, hasLengths } from "./lengths.ts";
import type { PracticeProgram } from "./program.ts";
import { seededRandom } from "../random.ts";
import { MOST_COLUMNS, sourceOf } from "./source.ts";

/** The beliefs that it knows. Their order decides the order of the choices. */
export const SEED_BELIEFS: Belief[] = [
  "skips-argument",
  "factory-runs",
  "or-else-stores",
  "overwrites",
  "refreshes",
  "arrow-defers",
  "falsy-absent",
];

interface Choice {
  output: string;
  /** The one belief that gives this output. The choice with none is expected to be right. */
  belief?: Belief;
}

interface SeedQuestion {
  source: string;
  choices: Choice[];
}

const MOST_LINES = 12;
/** Some shapes cannot have their right answer at some lengths, so a shape is given up in time. */
const DRAFTS_OF_A_SHAPE = 25;

/** The true output, then that of every belief that changes it. */
function choicesFor(program: PracticeProgram): Choice[] {
  const output = imagine(program).join("\n");
  const mistakes = SEED_BELIEFS.map((belief) => ({
    output: imagine(program, belief).join("\n"),
    belief,
  }));
  return [{ output }, ...mistakes.filter((mistake) => mistake.output !== output)];
}

function canBeToldApart(outputs: string[]): boolean {
  // An empty line cannot be seen in a choice.
  const hasEmptyLine = outputs.some((output) => output.split("\n").includes(""));
  return !hasEmptyLine && new Set(outputs).size === outputs.length;
}

function readsWell(source: string, { theme }: PracticeProgram): boolean {
  const lines = source.split("\n");
  const callsHelper = source.indexOf(`${theme.helper}(`) < source.lastIndexOf(`${theme.helper}(`);
  return (
    callsHelper && lines.length <= MOST_LINES && lines.every(({ length }) => length <= MOST_COLUMNS)
  );
}

export function questionFor(seed: number): SeedQuestion {
  const random = seededRandom(seed);
  const lengths = drawLengths(random);
  for (;;) {
    const shape = random.pick(ALL_SHAPES);
    for (let draft = 0; draft < DRAFTS_OF_A_SHAPE; draft++) {
      const program = draftProgram(random, shape);
      const choices = choicesFor(program);
      const outputs = choices.map(({ output }) => output);
      if (!hasLengths(outputs, lengths) || !canBeToldApart(outputs)) continue;
      const source = sourceOf(program);
      if (readsWell(source, program)) return { source, choices: random.shuffle(choices) };
    }
  }
}
