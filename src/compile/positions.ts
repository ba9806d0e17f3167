import {
  decodedMappings,
  TraceMap,
  traceSegment,
  type SourceMapInput,
  type SourceMapSegment,
} from "@jridgewell/trace-mapping";
import type { Span } from "../protocol/program.ts";

function lineStarts(text: string): number[] {
  return [0, ...Array.from(text.matchAll(/\n/g), (match) => match.index + 1)];
}

/** How many of some ascending numbers are below a limit. */
export function countBelow(ascending: number[], limit: number): number {
  let low = 0;
  for (let high = ascending.length; low < high;) {
    const middle = (low + high) >>> 1;
    if ((ascending[middle] ?? 0) < limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The zero-based line that holds an offset. */
function lineIndex(starts: number[], offset: number): number {
  return countBelow(starts, offset + 1) - 1;
}

/** A source map's mappings, encoded or not. */
export type Mappings = string | SourceMapSegment[][];

export function lineAt(text: string, offset: number): number {
  return lineIndex(lineStarts(text), offset) + 1;
}

/** Leads from the JavaScript that a compiler wrote back to the reader's TypeScript. */
export class Positions {
  readonly source: string;
  readonly #map: TraceMap;
  readonly #sourceLines: number[];
  readonly #codeLines: number[];

  constructor(source: string, code: string, mappings: Mappings) {
    this.source = source;
    this.#map = new TraceMap({ version: 3, sources: [""], names: [], mappings } as SourceMapInput);
    this.#sourceLines = lineStarts(source);
    this.#codeLines = lineStarts(code);
  }

  /** The nearest mapped place at or before an offset, and how far past it the offset is. */
  #locate(offset: number): { mapped: number; past: number } | undefined {
    const line = lineIndex(this.#codeLines, offset);
    const column = offset - (this.#codeLines[line] ?? 0);
    const segment = traceSegment(this.#map, line, column);
    if (!segment || segment.length === 1) return undefined;
    return { mapped: (this.#sourceLines[segment[2]] ?? 0) + segment[3], past: column - segment[0] };
  }

  offset(codeOffset: number): number {
    const place = this.#locate(codeOffset);
    return place ? Math.min(place.mapped + place.past, this.source.length) : 0;
  }

  span({ start, end }: Span): Span {
    const from = this.offset(start);
    return { start: from, end: Math.max(from, this.offset(end - 1) + 1) };
  }

  line(codeOffset: number): number {
    return lineIndex(this.#sourceLines, this.offset(codeOffset)) + 1;
  }

  /** Whether a token starts here that the reader wrote, rather than the compiler. */
  isWritten(codeOffset: number): boolean {
    return this.#locate(codeOffset)?.past === 0;
  }

  /** For each line of the JavaScript, its line in the source; 0 if it has none. */
  lines(): number[] {
    const mappings = decodedMappings(this.#map);
    return this.#codeLines.map((_, line) => (mappings[line]?.[0]?.[2] ?? -1) + 1);
  }
}
