import { FAKES } from "../protocol/specifiers.ts";
import { listFolder, readLessonFile, readPage } from "./chapters.ts";
import type { Chapter, Fake } from "./types.ts";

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

/** The id of the first lab on a page that imports a fake. */
export function firstUserOf(
  name: string,
  { slug, folder }: Pick<Chapter, "slug" | "folder">,
): string {
  const first = readPage(folder).placements.find((it) => {
    if (it.component !== "Example" && it.component !== "Exercise") return false;
    const file =
      it.component === "Example" ? `examples/${it.name}.ts` : `exercises/${it.name}/starter.ts`;
    return fakesImportedBy(readLessonFile(`${folder}/${file}`)).some((fake) => fake.name === name);
  });
  return `${slug}/${first?.name}`;
}
