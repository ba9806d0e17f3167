import { existsSync, readdirSync, readFileSync } from "node:fs";
import type { Chapter } from "./types.ts";

const CHAPTERS = "content/chapters";

/** Reads a lesson file, or fails with its name. */
export function readLessonFile(path: string): string {
  if (!existsSync(path)) throw new Error(`${path} is missing.`);
  return readFileSync(path, "utf8");
}

/** The names in a folder, in order; none if it does not exist. */
export function listFolder(path: string): string[] {
  return existsSync(path)
    ? readdirSync(path)
        .filter((name) => !name.startsWith("."))
        .sort()
    : [];
}

/** A folder's slug: its name without the number that orders it. */
export function slugOf(folder: string): string {
  return folder.replace(/^.*\//, "").replace(/^\d+-/, "");
}

function frontmatterField(page: string, field: string): string {
  const value = new RegExp(`^${field}: *(["']?)(.+)\\1$`, "m").exec(readLessonFile(page))?.[2];
  if (value === undefined) throw new Error(`${page} needs "${field}" in its frontmatter.`);
  return value;
}

export function listChapters(): Chapter[] {
  return listFolder(CHAPTERS)
    .map((name) => `${CHAPTERS}/${name}`)
    .filter((folder) => existsSync(`${folder}/index.mdx`))
    .map((folder) => ({
      slug: slugOf(folder),
      folder,
      title: frontmatterField(`${folder}/index.mdx`, "title"),
      part: frontmatterField(`${folder}/index.mdx`, "part"),
    }));
}

/** The chapter, or other page, that an MDX file is the text of. */
export function chapterOf(entryFilePath: string | undefined): Pick<Chapter, "slug" | "folder"> {
  const folder = /content\/(?:chapters|pages)\/[^/]+/.exec(entryFilePath ?? "")?.[0];
  if (!folder)
    throw new Error(`${entryFilePath} is not a page under content/, so it has no lessons.`);
  return { slug: slugOf(folder), folder };
}

/** The folders of all chapters and other pages. */
export function listPageFolders(): string[] {
  return [CHAPTERS, "content/pages"]
    .flatMap((root) => listFolder(root).map((name) => `${root}/${name}`))
    .filter((folder) => existsSync(`${folder}/index.mdx`));
}
