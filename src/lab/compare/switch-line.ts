import type { Comparison } from "../../course/types.ts";

export type SwitchLine = Comparison["switchLine"];
export type SwitchPosition = keyof SwitchLine;

const POSITIONS: SwitchPosition[] = ["some", "none"];

/** Where the line stands as code: not commented out, though it may have a comment after it. */
function offsetOf(text: string, line: string): number | undefined {
  let offset = 0;
  for (const candidate of text.split("\n")) {
    if (candidate.trimStart().startsWith(line.trim())) return offset + candidate.search(/\S/);
    offset += candidate.length + 1;
  }
  return undefined;
}

/** Which form of the switch line the text has, if either. */
export function positionOf(text: string, line: SwitchLine): SwitchPosition | undefined {
  return POSITIONS.find((position) => offsetOf(text, line[position]) !== undefined);
}

/** The text with its switch line in the given position; `undefined` when the line is gone. */
export function switchTo(
  text: string,
  line: SwitchLine,
  wanted: SwitchPosition,
): string | undefined {
  for (const position of POSITIONS) {
    const start = offsetOf(text, line[position]);
    if (start === undefined) continue;
    const end = start + line[position].trim().length;
    return text.slice(0, start) + line[wanted].trim() + text.slice(end);
  }
  return undefined;
}
