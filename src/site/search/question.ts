import MiniSearch from "minisearch";
import { isFiller, termOf, wordsIn } from "./words.ts";

/** A pasted log can be any length, and says what it is about at its start. */
const LONGEST_QUESTION = 400;
/** `get_or_insert_with` has the most parts. */
const MOST_PARTS = 4;

export interface Question {
  /** Plain words that the site has. */
  words: string[];
  /** Words that it has nothing like, as they were typed. */
  unknown: string[];
}

/** A compiler's message goes on to quote the reader's own code, which no page is about. */
function withoutQuotedCode(query: string): string {
  const [message = "", ...rest] = query.split("-->");
  const lints = rest.join(" ").match(/(?<=clippy::)\w+/g) ?? [];
  return [message.slice(0, LONGEST_QUESTION), ...new Set(lints)].join(" ");
}

/** In `Option::or_else` and `Option.prototype.or`, the last name is the subject. */
function withoutQualifiers(query: string): string {
  return query.replace(
    /\b(?:(?:std|core|option|cell|sync|clippy)(?:<\w+>)?(?:::|#|\.(?:prototype\.)?))+(?=\w)/gi,
    " .",
  );
}

/** The English "or" joins two things. With nothing to join, as in "or vs orElse", it is the method. */
function withBareNames(words: string[]): string[] {
  const joins = (word: string | undefined): boolean => word !== undefined && !isFiller(word);
  return words.map((word, index) => {
    const [before, after] = [words[index - 1], words[index + 1]];
    if (word === "or" && (!joins(before) || after === undefined || after === "vs")) return ".or";
    const isAlone = words.length === 1 && ["and", "this", "some"].includes(word);
    return isAlone ? `.${word}` : word;
  });
}

/** Makes a reader of questions about a site, from all of that site's text. */
export function questionReader(siteText: string): (query: string) => Question {
  const siteWords = wordsIn(siteText);
  const spellings = new Set(siteWords.map(({ plain }) => plain));
  const terms = new Set([...spellings].map(termOf));
  const names = new Set(
    siteWords.filter(({ written }) => /_|[a-z][A-Z]/.test(written)).map(({ plain }) => plain),
  );
  const dictionary = new MiniSearch({ fields: ["id"], tokenize: (word) => [word] });
  dictionary.addAll([...spellings].filter((word) => !isFiller(word)).map((id) => ({ id })));

  /** "unwrap or else" is `unwrapOrElse`. But "is none" is more often English than `isNone`. */
  function withNamesJoined(words: string[]): string[] {
    const joined: string[] = [];
    for (let start = 0; start < words.length;) {
      const nameOf = (length: number): string => words.slice(start, start + length).join("");
      let length = /^(?:is|as|to)$/.test(nameOf(1)) ? 1 : MOST_PARTS;
      while (length > 1 && !names.has(nameOf(length))) length--;
      joined.push(nameOf(length));
      start += length;
    }
    return joined;
  }

  /** The site's word for one that is misspelt, or not yet typed to its end. */
  function nearestTo(word: string, isLast: boolean): string | undefined {
    const slips = word.length < 6 ? 0 : word.length < 9 ? 1 : 2;
    // An error code with one digit changed is another error.
    const fuzzy = /\d/.test(word) ? 0 : slips;
    return dictionary.search(word, { prefix: isLast, fuzzy })[0]?.id;
  }

  return (query) => {
    const typed = wordsIn(withoutQualifiers(withoutQuotedCode(query)));
    const words = withBareNames(withNamesJoined(typed.map(({ plain }) => plain)));
    const question: Question = { words: [], unknown: [] };
    for (const [index, word] of words.entries()) {
      // Alone, "get" may be the start of `getOrInsert`.
      if (isFiller(word) && words.length > 1) continue;
      const isKnown = !isFiller(word) && terms.has(termOf(word));
      const known = isKnown ? word : nearestTo(word, index === words.length - 1);
      if (known) question.words.push(known);
      else question.unknown.push(typed.find(({ plain }) => plain === word)?.written ?? word);
    }
    return question;
  };
}
