import type { ChapterOutline } from "../course/types.ts";
import { href } from "../page/href.ts";
import type { Entry } from "../storage/format.ts";

/** The least that a page must know of a chapter to show its progress. */
export interface ChapterTasks {
  slug: string;
  ids: string[];
}

export function tasksOf({ slug, tasks }: ChapterOutline): ChapterTasks {
  return { slug, ids: tasks.map((task) => task.id) };
}

/** An exercise is done once passed; a prediction once answered, rightly or not. */
export function doneLabs(entries: Entry[]): Set<string> {
  const done = entries.filter(({ field }) => field === "passed" || field === "choice");
  return new Set(done.map((entry) => entry.lab));
}

/** Whether a prediction was answered wrongly. It counts as done, but must not get a tick. */
export function wasMissed(id: string, entries: Entry[]): boolean {
  return entries.some(
    (entry) => entry.lab === id && entry.field === "choice" && !entry.value.right,
  );
}

export function countDone(ids: string[], done: Set<string>): number {
  return ids.filter((id) => done.has(id)).length;
}

export function chapterSlugOf(lab: string): string {
  return lab.replace(/\/.*/s, "");
}

/** The address of a page (`or`) or of a lab on it (`or/ripe-fruit`). */
export function hrefOf(place: string): string {
  const [slug, name] = place.split("/");
  return href(`/${slug}/${name ? `#${encodeURIComponent(name)}` : ""}`);
}

/**
 * Where to carry on: the lab last worked on or, if its chapter is done, the next chapter that is
 * not, or else the progress page. Undefined until there is work in some chapter.
 */
export function placeToContinue(chapters: ChapterTasks[], entries: Entry[]): string | undefined {
  const indexOf = (lab: string): number =>
    chapters.findIndex(({ slug }) => slug === chapterSlugOf(lab));
  const [latest] = entries.filter(({ lab }) => indexOf(lab) >= 0).sort((a, b) => b.at - a.at);
  if (!latest) return undefined;

  const done = doneLabs(entries);
  const index = indexOf(latest.lab);
  const next = [...chapters.slice(index), ...chapters.slice(0, index)].find(
    ({ ids }) => countDone(ids, done) < ids.length,
  );
  if (!next) return "progress";
  return next === chapters[index] ? latest.lab : next.slug;
}
