// How text becomes words and terms. Pages and questions go through the same steps, so they agree.
import { stemmer } from "stemmer";
import { SYNONYMS } from "./synonyms.ts";

/** Words that shape a question, and say nothing of its subject. */
const FILLER = new Set(
  `a about actually also am an and any anyone anything are as at be because been being between but by
  can
  cannot cant could did didnt difference differences
  do does doesnt doing dont even for from get gets getting got had has
  have here how i if im in into is isnt it its ive just me mean means much my no not of on one or
  our please really s should so some something than that the their them then there these they thing
  this those to too us use used uses using versus vs want was way we were what whats when where
  whether which while who why will with wont would you your`.split(/\s+/),
);

/** Filler in a sentence, but names in code. As names they are kept, with a dot before them. */
const ALSO_NAMES = new Set(["or", "and", "this", "some"]);

/** A name or a word, or one of the operators that the course is about. */
const WORD = /\?\?=?|(?<=[\s`])\?(?=[\s`])|\|\|=?|c\+\+|[\p{L}\p{N}]+(?:[_'’][\p{L}\p{N}]+)*/giu;

export interface Word {
  /** As it stands in the text. */
  written: string;
  index: number;
  /** In lower case and without underscores, so that `or_else` and `orElse` are one word. */
  plain: string;
}

function isCode(text: string, written: string, index: number): boolean {
  const before = text.slice(Math.max(0, index - 2), index);
  const after = text.charAt(index + written.length);
  return /(?:[.`"“]|::)$/.test(before) || /[(`:]/.test(after);
}

export function wordsIn(text: string): Word[] {
  return [...text.matchAll(WORD)].map(({ 0: written, index }) => {
    const plain = written.toLowerCase().replace(/['’]s$|[_'’]/g, "");
    const isName = ALSO_NAMES.has(plain) && isCode(text, written, index);
    return { written, index, plain: isName ? `.${plain}` : plain };
  });
}

export function isFiller(plain: string): boolean {
  return FILLER.has(plain);
}

function stemOf(plain: string): string {
  const american = plain
    .replace(/(?<=\w{3}[iy])s(?=(?:e[sdr]?|ers|ing|ations?)$)/, "z")
    .replace(/(?<=\w{3})our(?=(?:s|ed|ing)?$)/, "or");
  return stemmer(american);
}

const TERMS_OF_SYNONYMS = new Map(
  SYNONYMS.flatMap(([first, ...others]) => others.map((other) => [stemOf(other), stemOf(first)])),
);

/** The form that a word is indexed under: "initialise" and "initialization" have the same one. */
export function termOf(plain: string): string {
  const stem = stemOf(plain);
  return TERMS_OF_SYNONYMS.get(stem) ?? stem;
}

/** The terms of some words, then each pair of neighbours, so that a phrase counts for more than its words. */
export function termsAndPairs(plainWords: string[]): string[] {
  const terms = plainWords.filter((plain) => !isFiller(plain)).map(termOf);
  return [...terms, ...terms.slice(1).map((term, index) => `${terms[index]} ${term}`)];
}
