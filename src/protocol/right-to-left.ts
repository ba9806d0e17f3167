// Left to itself, a browser draws the digits and punctuation that follow Hebrew or Arabic from right
// to left too, and `f("אחד", 1, 2)` shows its arguments reversed. So each phrase is set apart.

/** The blocks of Unicode that hold the scripts written from right to left. */
const LETTER = String.raw`[\u0590-\u08FF\uFB1D-\uFDCF\uFDF0-\uFDFF\uFE70-\uFEFC\u{10800}-\u{10FFF}\u{1E800}-\u{1EFFF}]`;
/** A quote or the rule of a table ends a value, unless it stands inside a word. */
const BETWEEN_WORDS = String.raw`(?:[^"'\x60│\n]{0,40}?|["'])`;

const WORD = new RegExp(`(${LETTER}+)`, "u");
const PHRASE = new RegExp(`(${LETTER}(?:${BETWEEN_WORDS}${LETTER})*)`, "u");

export function hasRightToLeft(text: string): boolean {
  return WORD.test(text);
}

/** Cuts text into pieces, of which every second one is a right-to-left phrase. */
export function splitAtPhrases(text: string): string[] {
  return text.split(PHRASE);
}

/** The same for code outside strings and comments, where each name stands alone. */
export function splitAtWords(text: string): string[] {
  return text.split(WORD);
}

/**
 * Stands for the space between two printed values, in a line that has right-to-left text. Without
 * it they could not be told from two words of one phrase. Unicode keeps this character for such uses.
 */
const VALUE_GAP = "\uFDD0";

/** The text of a log event. */
export function joinValues(values: string[]): string {
  return values.join(values.some(hasRightToLeft) ? VALUE_GAP : " ");
}

/** What a log event printed, and its values if `joinValues` kept them apart. */
export function readLine(sent: string): { text: string; values?: string[] } {
  const values = sent.split(VALUE_GAP);
  return values.length > 1 ? { text: values.join(" "), values } : { text: sent };
}
