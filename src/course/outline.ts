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

/** A title for each lab that is not an exercise, by its id. */
export function exampleTitles(): Record<string, string> {
  const pages = [...listChapters(), { slug: "home", folder: "content/pages/home" }];
  const titled = pages.flatMap(({ slug, folder }) =>
    placementsIn(folder).flatMap(({ component, name, title = name }) => {
      if (component === "Example") return [[`${slug}/${name}`, title]];
      if (component !== "Compare") return [];
      return ["eager", "lazy"].map((side) => [
        `${slug}/${name}-${side}`,
        `${title}: the ${side} program`,
      ]);
    }),
  );
  return { ...Object.fromEntries(titled), playground: "Playground" };
}
