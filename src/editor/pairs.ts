// Brackets and quotes, for both editors. A lab's two editors share one `Pairs`,
// so the same keys give the same text even when Monaco arrives between two of them.
import jsTokens from "js-tokens";
import type { Span } from "../report/types.ts";
import { closeBracket, type TextChange } from "./plain/indent.ts";

const PAIRS = ["()", "[]", "{}", '""', "''", "``"];
/** A pair opens only before one of these, or at the end of the text. */
const ROOM_AHEAD = /^[\s)\]};,.:]?$/;

interface Surroundings {
  /** The string or comment that the caret is in. */
  within?: Span;
  /** How many more of the pair's opening brackets the code has than closing ones. */
  unclosed: number;
}

function surroundingsOf(code: string, caret: number, [open, close]: string): Surroundings {
  const found: Surroundings = { unclosed: 0 };
  let start = 0;
  for (const token of jsTokens(code)) {
    const { type, value } = token;
    const end = start + value.length;
    if (type === "Punctuator") found.unclosed += Number(value === open) - Number(value === close);
    const openEnded = type === "SingleLineComment" || ("closed" in token && !token.closed);
    const holdsCaret = start < caret && (caret < end || (caret === end && openEnded));
    if (holdsCaret && /Comment|String|Template|Regular/.test(type)) found.within = { start, end };
    start = end;
  }
  return found;
}

function caretAt(offset: number): Span {
  return { start: offset, end: offset };
}

function typePaired(code: string, at: Span, key: string): TextChange | undefined {
  const pair = key.length === 1 ? PAIRS.find((each) => each.includes(key)) : undefined;
  if (!pair) return undefined;
  const [open, close] = pair;
  const { start, end } = at;
  if (start < end) {
    if (key !== open) return undefined;
    const text = open + code.slice(start, end) + close;
    return { start, end, text, select: { start: start + 1, end: end + 1 } };
  }

  const { within, unclosed } = surroundingsOf(code, start, pair);
  const [before, after] = [code.charAt(start - 1), code.charAt(start)];
  if (within) {
    const ends = open === close && after === key && within.end === start + 1 && before !== "\\";
    return ends ? { start, end: start + 1, text: key } : undefined;
  }
  if (key === open) {
    const fits = open === close ? !/[\w$"'`]/.test(before) : unclosed >= 0;
    if (!fits || !ROOM_AHEAD.test(after)) return undefined;
    return { start, end, text: pair, select: caretAt(start + 1) };
  }

  // A closing bracket that is there already is stepped over, even on a later line.
  const next = start + code.slice(start).search(/\S|$/);
  if (code[next] !== key || unclosed > 0) return closeBracket(code, at, key);
  const gap = code.slice(start, next);
  const blankLine = gap.includes("\n") ? /\n[ \t]*$/.exec(code.slice(0, start)) : null;
  return { start: blankLine?.index ?? start, end: next + 1, text: gap + key };
}

/** The text on either side of the caret, just after a closer was added. */
interface Added {
  before: string;
  after: string;
}

/** Adds closers, and remembers them for as long as the caret stays inside their pair. */
export class Pairs {
  #added: Added[] = [];

  /** Call it before each key, with the text and the selection that the key finds. */
  forgetThoseLeft(code: string, { start, end }: Span): void {
    this.#added = this.#added.filter(
      ({ before, after }) =>
        start >= before.length &&
        end <= code.length - after.length &&
        code.startsWith(before) &&
        code.endsWith(after),
    );
  }

  forgetAll(): void {
    this.#added = [];
  }

  /** What typing a character does, where that is more than inserting it. */
  type(code: string, at: Span, key: string): TextChange | undefined {
    this.forgetThoseLeft(code, at);
    const change = typePaired(code, at, key);
    if (change?.select && at.start === at.end && PAIRS.includes(change.text)) {
      const [before, after] = [code.slice(0, at.start), code.slice(at.end)];
      this.#added.push({ before: before + key, after: change.text.slice(1) + after });
    }
    return change;
  }

  /** Backspace in an empty pair takes the closer too, but only one that `type` added. */
  deleteBackward(code: string, at: Span): TextChange | undefined {
    this.forgetThoseLeft(code, at);
    const innermost = this.#added.at(-1);
    if (!innermost || code !== innermost.before + innermost.after) return undefined;
    this.#added.pop();
    return { start: at.start - 1, end: at.end + 1, text: "" };
  }
}
