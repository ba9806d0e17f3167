/** Words, some of which are code. Kept apart, so that the reader's text is never parsed. */
export type Phrase = (string | { code: string })[];

export function code(text: string): Phrase {
  return [{ code: text }];
}

/** A template tag that joins words and smaller phrases. */
export function say(words: TemplateStringsArray, ...parts: (string | Phrase)[]): Phrase {
  return words.flatMap((word, index) => [word, parts[index] ?? []].flat()).filter(Boolean);
}

/** Gives a phrase its capital, unless it opens with code, and its full stop. */
export function sentence([first = "", ...rest]: Phrase): Phrase {
  const opening = typeof first === "string" ? first.replace(/^./, (c) => c.toUpperCase()) : first;
  return [opening, ...rest, "."];
}
