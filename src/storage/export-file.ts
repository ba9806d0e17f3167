import { keyOf, nameOf, VERSION, type Entry } from "./format.ts";
import type { Aside, Work } from "./work.ts";

export const FILE_FORMAT = "option-defaults-progress";
export const FILE_LIMIT_BYTES = 5 * 1024 * 1024;

/** What the items of one file may weigh, leaving room for its frame. */
const ROOM = FILE_LIMIT_BYTES - 1024;
/** JSON writes a character in six bytes at most, so a piece this long always fits. */
const PIECE_LENGTH = 800_000;

type Item = Entry | Aside;

export function writeFile({ entries, setAside }: Work): string {
  const exportedAt = new Date().toISOString();
  const file = { format: FILE_FORMAT, version: VERSION, exportedAt, entries, setAside };
  return `${JSON.stringify(file, null, 2)}\n`;
}

/** An item's bytes in a file, at its depth there, and with CRLF in case an editor saves it so. */
function weigh(item: Item): number {
  const lines = JSON.stringify(item, null, 2).split("\n");
  return new TextEncoder().encode(lines.map((line) => `    ${line},\r\n`).join("")).length;
}

/** Something too big for any one file, which only a huge paste makes, goes as numbered pieces. */
function cutToFit(item: Item): Item[] {
  if (weigh(item) <= ROOM) return [item];
  const { name, text } =
    "text" in item ? item : { name: nameOf(keyOf(item)), text: JSON.stringify(item) };
  const count = Math.ceil(text.length / PIECE_LENGTH);
  return Array.from({ length: count }, (_, index) => ({
    name: `${name.slice(0, 200)} (piece ${index + 1} of ${count})`,
    text: text.slice(index * PIECE_LENGTH, (index + 1) * PIECE_LENGTH),
  }));
}

/** The work as one file or, past the import limit, as several that each import by themselves. */
export function exportFiles(work: Work): string[] {
  let part: Work = { entries: [], setAside: [] };
  const parts = [part];
  let room = ROOM;
  for (const item of [...work.entries, ...work.setAside].flatMap(cutToFit)) {
    const weight = weigh(item);
    if (weight > room) {
      parts.push((part = { entries: [], setAside: [] }));
      room = ROOM;
    }
    room -= weight;
    if ("text" in item) part.setAside.push(item);
    else part.entries.push(item);
  }
  return parts.map(writeFile);
}
