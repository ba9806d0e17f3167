// MiniSearch scores the sections. This says what it looks at, and what counts for more.
import MiniSearch from "minisearch";
import type { Section, SectionKind } from "../../protocol/sections.ts";
import { excerptOf, type Piece } from "./excerpt.ts";
import { questionReader } from "./question.ts";
import { isFiller, termOf, termsAndPairs, wordsIn } from "./words.ts";

export interface Hit {
  /** From the site's root, with the section's anchor. */
  path: string;
  title: string;
  /** The page's title, for a section further down it. */
  within?: string;
  excerpt: Piece[];
}

export interface Answer {
  hits: Hit[];
  /** The words of the question that the site has nothing like. */
  unknown: string[];
}

export type Search = (query: string) => Answer;

interface Scored {
  section: Section;
  score: number;
}

const MOST_HITS = 8;
/** A hit that scores less than this share of the best one is noise. */
const FAINTEST = 0.15;

/** BM25 with a high `k`, so that a word which a section repeats goes on adding to its score. */
const BM25 = { k: 3, b: 0.7, d: 0 };

const KIND_WEIGHTS: Record<SectionKind, number> = {
  explanation: 1,
  reference: 0.7,
  summary: 0.4,
  exercise: 0.3,
};
const PAIR_WEIGHT = 0.5;
/** rustc's code names the error exactly, while its words are those of several errors. */
const ERROR_CODE_WEIGHT = 4;
/** Each further hit on a page counts this much of the one before, so that other pages get a turn. */
const SAME_PAGE_WEIGHT = 0.7;

/**
 * All of a section's words, with those that name its subject twice. They are one field, because in
 * a field of headings alone a word such as "same" would seem rare, and so important.
 */
function documentOf({ pageTitle, heading, phrases, text }: Section): string {
  const subject = [heading || pageTitle, ...phrases];
  // One to a line, so that no pair is made of the end of one phrase and the start of the next.
  return [...subject, ...subject, pageTitle, text].join("\n");
}

function plainWordsIn(text: string): string[] {
  return wordsIn(text).map(({ plain }) => plain);
}

function subjectOf(plainWords: string[]): string {
  return plainWords
    .filter((word) => !isFiller(word))
    .map(termOf)
    .join(" ");
}

function weightOf(term: string): number {
  if (term.includes(" ")) return PAIR_WEIGHT;
  return /^e\d{4}$/.test(term) ? ERROR_CODE_WEIGHT : 1;
}

function hitOf({ route, anchor, heading, pageTitle, text }: Section, terms: Set<string>): Hit {
  const excerpt = excerptOf(text, terms);
  if (!anchor) return { path: route, title: pageTitle, excerpt };
  return { path: `${route}#${anchor}`, title: heading, within: pageTitle, excerpt };
}

export function createSearch(sections: Section[]): Search {
  const documents = sections.map(documentOf);
  const index = new MiniSearch({
    fields: ["text"],
    tokenize: (text) => text.split("\n").flatMap((line) => termsAndPairs(plainWordsIn(line))),
  });
  index.addAll(documents.map((text, id) => ({ id, text })));
  const readQuestion = questionReader(documents.join("\n"));

  /** The sections that have any of these terms, best first. */
  function scored(terms: string[]): Scored[] {
    const results = index.search("", { tokenize: () => terms, bm25: BM25, boostTerm: weightOf });
    return results
      .map(({ id, score, queryTerms }) => {
        const section = sections[id as number]!;
        // MiniSearch multiplies by the number of terms found, which lets common words outvote a rare one.
        return { section, score: (score / queryTerms.length) * KIND_WEIGHTS[section.kind] };
      })
      .sort((a, b) => b.score - a.score);
  }

  /** A question that is all of a declared phrase leads there first, and next to a heading that it is all of. */
  function exactness({ phrases, heading, kind }: Section, subject: string): number {
    const isSubject = (text: string): boolean => subjectOf(plainWordsIn(text)) === subject;
    if (phrases.some(isSubject)) return 2;
    return kind !== "summary" && isSubject(`\`${heading}\``) ? 1 : 0;
  }

  return (query) => {
    const { words, unknown } = readQuestion(query);
    const terms = [...new Set(termsAndPairs(words))];
    const subject = subjectOf(words);
    const results = scored(terms);

    const hitsOnPage = new Map<string, number>();
    const ranked = results.map(({ section, score }) => {
      const earlier = hitsOnPage.get(section.route) ?? 0;
      hitsOnPage.set(section.route, earlier + 1);
      const exact = exactness(section, subject);
      return { section, exact, score: score * SAME_PAGE_WEIGHT ** earlier };
    });
    const faintest = (results[0]?.score ?? 0) * FAINTEST;
    const hits = ranked
      .filter(({ exact, score }) => exact || score >= faintest)
      .sort((a, b) => b.exact - a.exact || b.score - a.score)
      .slice(0, MOST_HITS)
      .map(({ section }) => hitOf(section, new Set(terms)));
    return { hits, unknown };
  };
}
