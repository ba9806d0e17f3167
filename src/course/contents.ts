import { readPage } from "./chapters.ts";
import { outlineCourse } from "./outline.ts";

/** A section of a chapter, or an exercise. */
export interface Stop {
  title: string;
  /** The fragment that links to it. */
  anchor: string;
  /** An exercise's lab id. */
  id?: string;
}

/** A chapter's sections and exercises in page order. `headings` are the ones Astro rendered. */
export function contentsOf(
  slug: string,
  headings: { depth: number; slug: string; text: string }[],
): Stop[] {
  const chapter = outlineCourse().find((each) => each.slug === slug);
  if (!chapter) return [];
  const { placements, sectionsBefore } = readPage(chapter.folder);
  const exercisesAfter = (sections: number): Stop[] =>
    placements.flatMap(({ component, name }, index) => {
      const task = chapter.tasks.find(({ id }) => id === `${slug}/${name}`);
      const belongs = task && component === "Exercise" && sectionsBefore[index] === sections;
      return belongs ? [{ title: task.title, anchor: name, id: task.id }] : [];
    });
  return [
    ...exercisesAfter(0),
    ...headings
      .filter(({ depth }) => depth === 2)
      .flatMap(({ slug, text }, index) => [
        { title: text, anchor: slug },
        ...exercisesAfter(index + 1),
      ]),
  ];
}
