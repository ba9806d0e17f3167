// Links and saved answers name a question by its seed alone, so a seed's question must never
// change. That covers every file in this folder, and the order of the beliefs.
import { ALL_BELIEFS, type Belief } from "../beliefs.ts";
import { ALL_SHAPES, draftProgram, type Shape } from "./draft.ts";
import { imagine } from "./imagine.ts";
import { drawLengths, hasLengths } from "./lengths.ts";
import type { PracticeProgram } from "./program.ts";
import { seededRandom } from "./random.ts";
import { MOST_COLUMNS, sourceOf } from "./source.ts";

export interface Choice {
  output: string;
  /** The one belief that gives this output. The choice with none is expected to be right. */
  belief?: Belief;
}

export interface Question {
  seed: number;
  shape: Shape;
  source: string;
  choices: Choice[];
}

const MOST_LINES = 12;
/** Some shapes cannot have their right answer at some lengths, so a shape is given up in time. */
const DRAFTS_OF_A_SHAPE = 25;

/** The true output, then that of every belief that changes it. */
function choicesFor(program: PracticeProgram): Choice[] {
  const output = imagine(program).join("\n");
  const mistakes = ALL_BELIEFS.map((belief) => ({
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

function generate(seed: number): Question {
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
      if (readsWell(source, program))
        return { seed, shape, source, choices: random.shuffle(choices) };
    }
  }
}

const generated = new Map<number, Question>();

export function questionFor(seed: number): Question {
  const question = generated.get(seed) ?? generate(seed);
  generated.set(seed, question);
  return question;
}

export function beliefsOffered({ choices }: Question): Belief[] {
  return choices.flatMap(({ belief }) => belief ?? []);
}
