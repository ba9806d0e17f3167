import { listChapters } from "../course/chapters.ts";

/** A chapter's place in the course, from 1; none for any other page. */
export function chapterNumber(slug: string): number | undefined {
  return listChapters().findIndex((chapter) => chapter.slug === slug) + 1 || undefined;
}
