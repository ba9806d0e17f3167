import type { JSX } from "preact";
import type { ChapterOutline } from "../../course/types.ts";
import type { Entry } from "../../storage/format.ts";
import { chapterSlugOf, countDone, doneLabs, hrefOf, tasksOf } from "../course-progress.ts";
import { LabRow, type ListedLab } from "./LabRow.tsx";

interface Props {
  chapters: ChapterOutline[];
  entries: Entry[];
  titleOf: (id: string) => string;
}

/** Every task of the course, then saved work that belongs to no chapter. */
export function CourseList({ chapters, entries, titleOf }: Props): JSX.Element {
  const done = doneLabs(entries);
  const byLab = new Map<string, Entry[]>();
  for (const entry of entries.filter(({ value }) => value !== null)) {
    byLab.set(entry.lab, [...(byLab.get(entry.lab) ?? []), entry]);
  }
  const savedIds = [...byLab.keys()];

  const rows = (labs: ListedLab[]): JSX.Element => (
    <ul>
      {labs.map((lab) => (
        <LabRow key={lab.id} lab={lab} entries={byLab.get(lab.id) ?? []} />
      ))}
    </ul>
  );

  function chapterSection(chapter: ChapterOutline): JSX.Element {
    const { slug, ids } = tasksOf(chapter);
    const examples = savedIds
      .filter((id) => chapterSlugOf(id) === slug && !ids.includes(id))
      .map((id) => ({ id, title: titleOf(id) }));
    return (
      <section key={slug} class="progress-group">
        <header>
          <h2>
            <a href={hrefOf(slug)}>{chapter.title}</a>
          </h2>
          {ids.length > 0 && <p>{`${countDone(ids, done)} of ${ids.length} done`}</p>}
        </header>
        {rows([...chapter.tasks, ...examples].map((lab) => ({ ...lab, href: hrefOf(lab.id) })))}
      </section>
    );
  }

  const elsewhere = savedIds
    .filter((id) => !chapters.some(({ slug }) => slug === chapterSlugOf(id)))
    .map((id) => ({ id, title: titleOf(id), href: id === "playground" ? hrefOf(id) : undefined }));

  return (
    <>
      {chapters.map(chapterSection)}
      {elsewhere.length > 0 && (
        <section class="progress-group">
          <header>
            <h2>Outside the chapters</h2>
          </header>
          {rows(elsewhere)}
        </section>
      )}
    </>
  );
}
