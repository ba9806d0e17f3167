import { existsSync, readdirSync, readFileSync } from "node:fs";
import { parsePage, type PageSource } from "./page-source.ts";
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

/** By their text, since every page asks about every chapter. */
const parsedPages = new Map<string, PageSource>();

export function readPage(folder: string): PageSource {
  const path = `${folder}/index.mdx`;
  const mdx = readLessonFile(path);
  const page = parsedPages.get(mdx) ?? parsePage(mdx, path);
  parsedPages.set(mdx, page);
  return page;
}

function frontmatterField(folder: string, field: string): string {
  const value = readPage(folder).frontmatter[field];
  if (typeof value !== "string")
    throw new Error(`${folder}/index.mdx needs "${field}" in its frontmatter.`);
  return value;
}

export function listChapters(): Chapter[] {
  return listFolder(CHAPTERS)
    .map((name) => `${CHAPTERS}/${name}`)
    .filter((folder) => existsSync(`${folder}/index.mdx`))
    .map((folder) => ({
      slug: slugOf(folder),
      folder,
      title: frontmatterField(folder, "title"),
      part: frontmatterField(folder, "part"),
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

/** A chapter's place in the course, from 1; none for any other page. */
export function chapterNumber(slug: string): number | undefined {
  return listChapters().findIndex((chapter) => chapter.slug === slug) + 1 || undefined;
}
