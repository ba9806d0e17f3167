import type { Mark, Slip, Span } from "../../report/types.ts";
import { escapeHtml } from "../escape-html.ts";

// The overlay lies under the code. Each row repeats one line invisibly, as generated content, so
// that it lines up under tabs and emoji too, and yet is never copied, found or indexed.

interface Line extends Span {
  row: number;
}

function linesOf(code: string): Line[] {
  let start = 0;
  return code.split("\n").map((text, row) => {
    const line = { row, start, end: start + text.length };
    start = line.end + 1;
    return line;
  });
}

/** Cuts a line where spans begin and end; each piece belongs to the innermost span over it. */
function piecesHtml<S extends Span>(
  code: string,
  line: Line,
  spans: readonly S[],
  attributes: (span: S) => string,
): string {
  const indented = line.end - code.slice(line.start, line.end).trimStart().length;
  const edges = spans.flatMap(({ start, end }) => [start, end]);
  const inside = edges.filter((edge) => edge > indented && edge < line.end);
  const cuts = [...new Set([line.start, indented, ...inside, line.end])].sort((a, b) => a - b);
  const innermostFirst = spans.toSorted((a, b) => a.end - a.start - (b.end - b.start));
  return cuts
    .slice(1)
    .map((end, index) => {
      const start = cuts[index] ?? end;
      const owner = innermostFirst.find((span) => span.start <= start && end <= span.end);
      const extra = owner && start >= indented ? ` ${attributes(owner)}` : "";
      return `<span data-text="${escapeHtml(code.slice(start, end))}"${extra}></span>`;
    })
    .join("");
}

function rowsHtml<S extends Span>(
  code: string,
  spans: readonly S[],
  content: (line: Line, touching: S[]) => string,
): string {
  if (spans.length === 0) return "";
  return linesOf(code)
    .map((line) => {
      const touching = spans.filter(({ start, end }) => start < line.end && end > line.start);
      if (touching.length === 0) return "";
      return `<div style="--row:${line.row}">${content(line, touching)}</div>`;
    })
    .join("");
}

function badgeHtml({ outcome, label, subject }: Mark, line: Line): string {
  const text = escapeHtml(label);
  const name = `${subject === "work" ? "Work" : "Fallback"} on line ${line.row + 1}: ${text}`;
  return `<span class="od-fate" data-mark="${outcome}" data-label="${text}" role="img" aria-label="${name}"></span>`;
}

function noteHtml({ label }: Slip, line: Line): string {
  const text = escapeHtml(label);
  return `<span class="codebox-note" data-label="${text}" role="img" aria-label="Note on line ${line.row + 1}: ${text}"></span>`;
}

/** As many as stack within the height of a line. */
const MOST_SHAPES = 2;

function shapesHtml(marks: readonly Mark[]): string {
  const shapes = [...new Set(marks.map(({ outcome }) => outcome))]
    .slice(0, MOST_SHAPES)
    .map((outcome) => `<span class="od-fate" data-mark="${outcome}"></span>`)
    .join("");
  return shapes && `<span class="codebox-shapes">${shapes}</span>`;
}

/**
 * Underlines each fallback. The line where it begins gets its fate's shape before and badge after,
 * and then a note for any slip.
 */
export function marksHtml(
  code: string,
  marks: readonly Mark[],
  slips: readonly Slip[] = [],
): string {
  const inOrder = marks.toSorted((a, b) => a.start - b.start);
  return rowsHtml<Mark | Slip>(code, [...inOrder, ...slips], (line, spans) => {
    const touching = spans.filter((span) => "outcome" in span);
    const beginsHere = ({ start }: Span): boolean => start >= line.start;
    const notes = spans
      .filter((span) => "kind" in span)
      .filter(beginsHere)
      .map((slip) => noteHtml(slip, line));
    const badges = [
      ...touching.filter(beginsHere).map((mark) => badgeHtml(mark, line)),
      ...new Set(notes),
    ].join("");
    const underline = ({ outcome, start }: Mark): string =>
      `data-underline="${outcome}"${start < line.start ? " data-continued" : ""}`;
    return (
      shapesHtml(touching.filter(beginsHere)) +
      piecesHtml(code, line, touching, underline) +
      (badges && `<span class="codebox-badges">${badges}</span>`)
    );
  });
}

export function highlightHtml(code: string, span: Span | undefined): string {
  return rowsHtml(code, span ? [span] : [], (line, touching) =>
    piecesHtml(code, line, touching, () => "data-highlight"),
  );
}

export function errorLineHtml(code: string, line: number | undefined): string {
  if (line === undefined || !linesOf(code)[line - 1]) return "";
  return `<div style="--row:${line - 1}" data-error-line="${line}"></div>`;
}
