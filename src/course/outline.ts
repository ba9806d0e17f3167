import { listChapters, readLessonFile } from "./chapters.ts";
import { readLessonText } from "./markdown.ts";
import type { ChapterOutline } from "./types.ts";

export interface Placement {
  component: "Example" | "Exercise" | "Predict" | "Compare";
  name: string;
  fails: boolean;
}

/** The lesson components on a page, in order. */
export function placementsIn(folder: string): Placement[] {
  const tags = readLessonFile(`${folder}/index.mdx`).matchAll(
    /<(Example|Exercise|Predict|Compare)\s([^>]*)>/g,
  );
  return Array.from(tags, ([, component, attributes = ""]) => ({
    component: component as Placement["component"],
    name: /\bname="([^"]*)"/.exec(attributes)?.[1] ?? "",
    fails: /\bfails\b/.test(attributes.replace(/"[^"]*"/g, "")),
  }));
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
