// Two puzzles of two versions each make four programs, which print four different outputs. Those
// are the choices, and the program to show is drawn last. So the choices say nothing of the answer.
//
// Links and saved answers name a question by its number alone, so nothing in this folder may change
// what a number gives.
import type { Belief } from "../beliefs.ts";
import type { Question, Trap } from "../question.ts";
import { seededRandom, type Random } from "../random.ts";
import { drawNouns } from "./nouns.ts";
import type { Puzzle, PuzzleWriter } from "./puzzle.ts";
import { SYLLABUS } from "./syllabus.ts";

/** Four questions with the same choices in the same order. Each choice is right in one of them. */
export interface QuestionSet {
  questions: Question[];
  /** How many of the course's chapters a reader needs. */
  chapters: number;
  puzzles: PuzzleWriter[];
  /** Beliefs that it does not test, but that could lead a reader to a wrong choice. */
  alsoAffectedBy: Belief[];
}

/** What fits one screen of a laptop, with the reply beside it. */
const MOST = { codeLines: 24, codeColumns: 70, outputLines: 5, outputColumns: 27 };

/** For each of the two puzzles, which of its versions. */
type Sides = readonly [0 | 1, 0 | 1];

const ALL_SIDES: Sides[] = [
  [0, 0],
  [0, 1],
  [1, 0],
  [1, 1],
];

const ALL_PUZZLES = SYLLABUS.flatMap(({ puzzles }, index) =>
  puzzles.map((write) => ({ write, chapters: index + 1 })),
);

function testedBy({ versions }: Puzzle): Belief[] {
  return versions.map(({ belief }) => belief);
}

function namesIn({ versions }: Puzzle): string[] {
  const code = versions.flatMap((version) => version.code).join("\n");
  return code.match(/(?<=\b(?:const|let|function) )\w+/g) ?? [];
}

/** Whether one puzzle's mistakes or names would reach into the other. */
function disturbs(one: Puzzle, other: Puzzle): boolean {
  const affecting = [...testedBy(other), ...(other.alsoAffectedBy ?? [])];
  const names = namesIn(other);
  return (
    testedBy(one).some((belief) => affecting.includes(belief)) ||
    namesIn(one).some((name) => names.includes(name))
  );
}

function questionOf([first, second]: [Puzzle, Puzzle], shown: Sides, order: Sides[]): Question {
  const parts = [first.versions[shown[0]], second.versions[shown[1]]];
  const unshown = [first.versions[shown[0] ? 0 : 1], second.versions[shown[1] ? 0 : 1]];
  const texts = parts.map(({ code }) => code.join("\n"));
  const body = texts.join("\n\n");
  const imports = ["None", "Option", "Some"].filter((name) =>
    new RegExp(`\\b${name}\\b`).test(body),
  );
  const source = `import { ${imports.join(", ")} } from "option-defaults";\n\n${body}`;

  const traps = parts.map(({ code, belief, prints }, index): Trap => {
    const text = code.join("\n");
    const start = source.indexOf(text);
    const span = { start, end: start + text.length };
    return { belief, span, printed: prints, expected: unshown[index]?.prints ?? [] };
  });
  const choices = order.map((sides) => ({
    output: [...first.versions[sides[0]].prints, ...second.versions[sides[1]].prints].join("\n"),
    beliefs: parts.filter((_, index) => sides[index] !== shown[index]).map(({ belief }) => belief),
  }));
  return { source, choices, traps };
}

function fits(text: string, mostLines: number, mostColumns: number): boolean {
  const lines = text.split("\n");
  return lines.length <= mostLines && lines.every(({ length }) => length <= mostColumns);
}

function fitsOneScreen({ source, choices }: Question): boolean {
  return (
    fits(source, MOST.codeLines, MOST.codeColumns) &&
    choices.every(({ output }) => fits(output, MOST.outputLines, MOST.outputColumns))
  );
}

function mentionsOption({ versions }: Puzzle): boolean {
  return versions.every(({ code }) => /\b(None|Option|Some)\b/.test(code.join("\n")));
}

/** A bare `true` has no label, so two of them in a choice could not be told apart. */
function printsBareBoolean({ versions }: Puzzle): boolean {
  return versions[0].prints.some((line) => line === "true" || line === "false");
}

function drawSet(random: Random): QuestionSet {
  const main = random.pick(ALL_PUZZLES);
  const partners = ALL_PUZZLES.filter(({ chapters }) => chapters <= main.chapters);
  for (;;) {
    const partner = random.pick(partners);
    const nouns = drawNouns(random);
    const [one, other] = [main.write(nouns[0]), partner.write(nouns[1])];
    if (disturbs(one, other) || disturbs(other, one)) continue;
    if (printsBareBoolean(one) && printsBareBoolean(other)) continue;
    if (!mentionsOption(one) && !mentionsOption(other)) continue;

    // Functions usually come first in a file, and it is the longer puzzle that has them.
    const isLonger = one.versions[0].code.length >= other.versions[0].code.length;
    const pair: [Puzzle, Puzzle] = isLonger ? [one, other] : [other, one];
    const order = random.shuffle(ALL_SIDES);
    const questions = ALL_SIDES.map((shown) => questionOf(pair, shown, order));
    if (!questions.every(fitsOneScreen)) continue;
    return {
      questions,
      chapters: main.chapters,
      puzzles: [main.write, partner.write],
      alsoAffectedBy: pair.flatMap(({ alsoAffectedBy = [] }) => alsoAffectedBy),
    };
  }
}

/** All that a number gives, apart from which of the four programs is shown. */
export function setFor(number: number): QuestionSet {
  return drawSet(seededRandom(number));
}

export function numberedQuestion(number: number): Question {
  const random = seededRandom(number);
  return random.pick(drawSet(random).questions);
}
