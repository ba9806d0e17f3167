import type { Replacement, Span } from "../protocol/program.ts";

interface Insertion {
  at: number;
  /** Orders insertions at one offset: closings, then plain text, then openings. */
  order: [kind: number, reach: number, sequence: number];
  text: string;
  /** Where the original text resumes, when some of it is replaced. */
  resume?: number;
}

/** More than there can be insertions. */
const OUTSIDE = 2 ** 30;

/**
 * Changes to a text that keep its lines where they are. Wraps nest by their spans, whatever
 * order they are made in; of two on one span, the later goes outside.
 */
export class Edits {
  readonly #text: string;
  readonly #insertions: Insertion[] = [];

  constructor(text: string) {
    this.#text = text;
  }

  wrap(span: Span, before: string, after: string): void {
    this.#wrap(span, before, after, this.#insertions.length);
  }

  /** Like `wrap`, but inside every wrap of the same span, made or yet to be. */
  wrapInside(span: Span, before: string, after: string): void {
    this.#wrap(span, before, after, -1 - this.#insertions.length);
  }

  /** Like `wrap`, but outside every plain wrap of the same span, made or yet to be. */
  wrapOutside(span: Span, before: string, after: string): void {
    this.#wrap(span, before, after, OUTSIDE + this.#insertions.length);
  }

  #wrap({ start, end }: Span, before: string, after: string, sequence: number): void {
    // The space keeps `return(x)` from becoming one word with what is put before `(x)`.
    this.#insertions.push(
      { at: start, order: [2, -end, -sequence], text: before && ` ${before}` },
      { at: end, order: [0, -start, sequence], text: after },
    );
  }

  insert(at: number, text: string): void {
    this.#insertions.push({ at, order: [1, 0, this.#insertions.length], text });
  }

  /** The span must hold no other edit. */
  replace({ start, end }: Span, text: string): void {
    const lineBreaks = this.#text.slice(start, end).replace(/[^\n]/g, "");
    this.#insertions.push({ at: start, order: [3, 0, 0], text: text + lineBreaks, resume: end });
  }

  /** The changed text, and each change in it: where it is now, and the text that it replaced. */
  apply(): { text: string; changes: Replacement[] } {
    const sorted = this.#insertions.toSorted(
      ({ at: a, order: x }, { at: b, order: y }) =>
        a - b || x[0] - y[0] || x[1] - y[1] || x[2] - y[2],
    );
    const changes: Replacement[] = [];
    let result = "";
    let copied = 0;
    for (const { at, text, resume = at } of sorted) {
      result += this.#text.slice(copied, at);
      changes.push({
        start: result.length,
        end: result.length + text.length,
        text: this.#text.slice(at, resume),
      });
      result += text;
      copied = resume;
    }
    return { text: result + this.#text.slice(copied), changes };
  }
}
