import { termOf, wordsIn } from "./words.ts";

/** About two lines of the dialog. */
const LENGTH = 150;

/** A stretch of an excerpt. It is text, never markup. */
export interface Piece {
  text: string;
  isMatch: boolean;
}

/** From the first sentence that has the most of these terms, or else from the start. */
function bestPassage(text: string, terms: Set<string>): string {
  const sentences = text.split(/(?<=[.?!]) (?=[A-Z`])/);
  const counts = sentences.map((sentence) => {
    const own = new Set(wordsIn(sentence).map(({ plain }) => termOf(plain)));
    return [...terms].filter((term) => own.has(term)).length;
  });
  const passage = sentences.slice(counts.indexOf(Math.max(...counts))).join(" ");
  const cut = passage.indexOf(" ", LENGTH);
  return cut < 0 ? passage : `${passage.slice(0, cut).replace(/[.,;:]$/, "")}…`;
}

/** A few lines of a section's text, in which the words with these terms are matches. */
export function excerptOf(text: string, terms: Set<string>): Piece[] {
  const passage = bestPassage(text, terms);
  const pieces: Piece[] = [];
  let end = 0;
  for (const { written, index, plain } of wordsIn(passage)) {
    if (!terms.has(termOf(plain))) continue;
    pieces.push({ text: passage.slice(end, index), isMatch: false });
    pieces.push({ text: written, isMatch: true });
    end = index + written.length;
  }
  pieces.push({ text: passage.slice(end), isMatch: false });
  return pieces.map((piece) => ({ ...piece, text: piece.text.replaceAll("`", "") }));
}
