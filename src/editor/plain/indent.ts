import type { Span } from "../../report/types.ts";

const INDENT = "  ";

/** Replaces a span with text. The caret lands after it, unless `select` says otherwise. */
export interface TextChange extends Span {
  text: string;
  select?: Span;
}

function lineStart(code: string, offset: number): number {
  return code.slice(0, offset).lastIndexOf("\n") + 1;
}

function leadUpTo(code: string, offset: number): string {
  return code.slice(lineStart(code, offset), offset);
}

function outdented(line: string): string {
  return line.replace(/^(?: {1,2}|\t)/, "");
}

/** Enter keeps the line's indent, and goes one deeper after an opening bracket. */
export function breakLine(code: string, { start, end }: Span): TextChange {
  const lead = leadUpTo(code, start);
  const indent = /^[ \t]*/.exec(lead)?.[0] ?? "";
  if (!/[{[(]$/.test(lead.trimEnd())) return { start, end, text: `\n${indent}` };
  const inner = `\n${indent}${INDENT}`;
  if (!/[}\])]/.test(code.charAt(end))) return { start, end, text: inner };
  const caret = start + inner.length;
  return { start, end, text: `${inner}\n${indent}`, select: { start: caret, end: caret } };
}

/** A closing bracket typed on a blank line steps back out. */
export function closeBracket(
  code: string,
  { start, end }: Span,
  bracket: string,
): TextChange | undefined {
  const lead = leadUpTo(code, start);
  if (!/^[ \t]+$/.test(lead)) return undefined;
  return { start: start - lead.length, end, text: outdented(lead) + bracket };
}

function changeLines(code: string, selection: Span, change: (line: string) => string): TextChange {
  const start = lineStart(code, selection.start);
  // A selection that stops at the start of a line does not include that line.
  const lineEnd = code.indexOf("\n", Math.max(selection.start, selection.end - 1));
  const end = lineEnd < 0 ? code.length : lineEnd;
  const text = code.slice(start, end).split("\n").map(change).join("\n");
  const caret = Math.max(start, selection.start + text.length - (end - start));
  const select =
    selection.start === selection.end
      ? { start: caret, end: caret }
      : { start, end: start + text.length };
  return { start, end, text, select };
}

export function indent(code: string, selection: Span): TextChange {
  if (selection.start === selection.end) return { ...selection, text: INDENT };
  return changeLines(code, selection, (line) => line && INDENT + line);
}

export function outdent(code: string, selection: Span): TextChange {
  return changeLines(code, selection, outdented);
}
