// How much of the course the questions may draw on.
import type { Entry } from "../storage/format.ts";
import { attempt } from "../storage/local-store.ts";
import { SYLLABUS } from "./questions/syllabus.ts";

/** After this many chapters, a reader has met every method that practice asks about. */
export const ALL_CHAPTERS = SYLLABUS.length;

const SETTING_KEY = "option-defaults-practice";

/** The number of the furthest chapter with saved work: at least 1, and at most `ALL_CHAPTERS`. */
export function chaptersReached(entries: Entry[], slugs: string[]): number {
  const furthest = slugs.findLastIndex((slug) =>
    entries.some(({ lab }) => lab.startsWith(`${slug}/`)),
  );
  return Math.min(Math.max(furthest + 1, 1), ALL_CHAPTERS);
}

export function asksAboutAll(): boolean {
  return attempt(() => localStorage.getItem(SETTING_KEY)) === "all";
}

export function saveAsksAboutAll(wanted: boolean): void {
  attempt(() => {
    if (wanted) localStorage.setItem(SETTING_KEY, "all");
    else localStorage.removeItem(SETTING_KEY);
  });
}
