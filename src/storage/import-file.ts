import * as v from "valibot";
import { FILE_FORMAT, FILE_LIMIT_BYTES } from "./export-file.ts";
import { isFromNewerRelease, parseJson, toEntry, VERSION } from "./format.ts";
import { storageTrouble } from "./local-store.ts";
import { allOrNothing, mergeWork, type MergeCounts, type Work } from "./work.ts";

/** Its message finishes a sentence that begins with the file's name. */
class ImportRefused extends Error {}

const markSchema = v.object({ format: v.literal(FILE_FORMAT) });
const fileSchema = v.object({
  version: v.literal(VERSION),
  entries: v.array(v.unknown()),
  setAside: v.array(v.object({ name: v.string(), text: v.string() })),
});

/** JSON starts with an ASCII character, so UTF-16 shows itself even without a byte-order mark. */
function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xfe || first === 0) return "utf-16be";
  if (first === 0xff || second === 0) return "utf-16le";
  return "utf-8";
}

function decode(bytes: Uint8Array): string {
  try {
    // Strict, because guessing at a code page would quietly change the reader's code.
    return new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes).trim();
  } catch {
    throw new ImportRefused(
      "is not UTF-8 or UTF-16 text. If it is an export, save it again as UTF-8",
    );
  }
}

export function parseFile(text: string): Work {
  if (text === "") throw new ImportRefused("is empty");
  const data = parseJson(text);
  if (data === undefined && text.includes(FILE_FORMAT)) {
    throw new ImportRefused(
      "is an export, but it was cut short or altered and is no longer valid JSON",
    );
  }
  if (data === undefined) throw new ImportRefused("is not JSON. Choose a file that Export made");
  if (!v.is(markSchema, data)) {
    throw new ImportRefused(
      "is JSON, but not an Option Defaults export. Choose a file that Export made",
    );
  }
  if (isFromNewerRelease(data)) {
    throw new ImportRefused(
      "comes from a newer release of this site. Reload the page and try again",
    );
  }
  const file = v.safeParse(fileSchema, data);
  if (!file.success) {
    throw new ImportRefused(`is damaged: “${v.getDotPath(file.issues[0])}” is missing or wrong`);
  }
  const entries = file.output.entries.map((item, index) => {
    const entry = toEntry(item);
    if (!entry) throw new ImportRefused(`is damaged: entry ${index + 1} cannot be read`);
    return entry;
  });
  return { entries, setAside: file.output.setAside };
}

async function readFile(file: Blob): Promise<Work> {
  if (file.size > FILE_LIMIT_BYTES) throw new ImportRefused("is larger than the limit of 5 MB");
  const bytes = await file.arrayBuffer().catch(() => {
    throw new ImportRefused("could not be opened. It may have been moved, or be a folder");
  });
  return parseFile(decode(new Uint8Array(bytes)));
}

function refuseIfFull(): void {
  // Blocked storage takes nothing at all, so there the page holds the whole import instead.
  if (storageTrouble() === "blocked") return;
  throw new ImportRefused("does not fit: this browser’s storage for the site is full");
}

/** Merges all of an exported file into the saved work, or none of it. */
export async function importFile(file: File): Promise<MergeCounts | { problem: string }> {
  try {
    const work = await readFile(file);
    return allOrNothing(() => mergeWork(work, refuseIfFull));
  } catch (error) {
    if (!(error instanceof ImportRefused)) throw error;
    return { problem: `“${file.name}” ${error.message}. Nothing was changed.` };
  }
}
