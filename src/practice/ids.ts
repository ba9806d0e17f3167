// The places where a question's number is written down: links, and the ids of saved answers.

export interface QuestionId {
  /** `seed` is the first generator, which only old links and answers use. */
  kind: "question" | "seed";
  number: number;
}

export const NUMBER_COUNT = 2 ** 32;

type Prefixes = Record<QuestionId["kind"], string>;

const KINDS: QuestionId["kind"][] = ["question", "seed"];
const HASH_PREFIXES: Prefixes = { question: "#question/", seed: "#seed/" };
const LAB_PREFIXES: Prefixes = { question: "practice-question/", seed: "practice/" };

function parse(prefixes: Prefixes, text: string): QuestionId | undefined {
  const kind = KINDS.find((each) => text.startsWith(prefixes[each]));
  if (!kind) return undefined;
  const digits = text.slice(prefixes[kind].length);
  const number = Number(digits);
  return /^\d+$/.test(digits) && number < NUMBER_COUNT ? { kind, number } : undefined;
}

export function hashOf({ kind, number }: QuestionId): string {
  return HASH_PREFIXES[kind] + number;
}

export function idInHash(hash: string): QuestionId | undefined {
  return parse(HASH_PREFIXES, hash);
}

/** Whether a link was meant to name a question, even if it does not. */
export function isQuestionHash(hash: string): boolean {
  return KINDS.some((kind) => hash.startsWith(HASH_PREFIXES[kind]));
}

export function labOf({ kind, number }: QuestionId): string {
  return LAB_PREFIXES[kind] + number;
}

export function idInLab(lab: string): QuestionId | undefined {
  return parse(LAB_PREFIXES, lab);
}

export function freshNumber(): number {
  return Math.floor(Math.random() * NUMBER_COUNT);
}
