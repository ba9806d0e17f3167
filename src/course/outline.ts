import { listChapters, readPage } from "./chapters.ts";
import { readLessonText } from "./markdown.ts";
import type { Placement } from "./page-source.ts";
import type { ChapterOutline } from "./types.ts";

/** The lesson components on a page, in order. */
export function placementsIn(folder: string): Placement[] {
  return readPage(folder).placements;
}

export function outlineCourse(): ChapterOutline[] {
  return listChapters().map((chapter) => ({
    ...chapter,
    tasks: placementsIn(chapter.folder).flatMap(({ component, name }): ChapterOutline["tasks"] => {
      if (component !== "Exercise" && component !== "Predict") return [];
      const kind = component === "Exercise" ? "exercise" : "prediction";
      const file = `${chapter.folder}/${kind}s/${name}/${kind === "exercise" ? "task" : "question"}.md`;
      return [{ id: `${chapter.slug}/${name}`, kind, title: readLessonText(file).title }];
    }),
  }));
}
