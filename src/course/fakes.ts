import { FAKES } from "../protocol/specifiers.ts";
import { listFolder, readLessonFile } from "./chapters.ts";
import type { Fake } from "./types.ts";

const FOLDER = "content/fakes";

/** The source of every fake service, by name. */
export function readFakes(): Record<string, string> {
  return Object.fromEntries(
    listFolder(FOLDER).map((file) => [
      file.replace(/\.ts$/, ""),
      readLessonFile(`${FOLDER}/${file}`),
    ]),
  );
}

export function fakesImportedBy(source: string): Fake[] {
  return Object.entries(readFakes())
    .filter(([name]) => source.includes(`"${FAKES}${name}"`))
    .map(([name, fake]) => ({ name, source: fake }));
}
