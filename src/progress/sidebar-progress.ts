import { allEntries } from "../storage/entries.ts";
import { countDone, doneLabs, hrefOf, type ChapterTasks } from "./course-progress.ts";
import { watchSavedWork } from "./watch.ts";

function span(className: string, text = ""): HTMLSpanElement {
  return Object.assign(document.createElement("span"), { className, textContent: text });
}

function markFor(done: number, total: number): HTMLElement {
  const ring = span("od-ring");
  ring.style.setProperty("--done", String(done / total));
  ring.toggleAttribute("data-whole", done === total);
  const mark = document.createElement("span");
  mark.toggleAttribute("data-chapter-progress", true);
  mark.title = `${done} of ${total} done`;
  // A chapter not yet begun keeps its plain name: "0 of 5" on every link would be noise.
  if (done) mark.append(span("sr-only", ` (${mark.title})`));
  else mark.ariaHidden = "true";
  mark.append(ring);
  return mark;
}

const data = document.querySelector<HTMLElement>("[data-sidebar-progress]");
const chapters: ChapterTasks[] = JSON.parse(data?.dataset.sidebarProgress ?? "[]");

watchSavedWork(() => {
  const done = doneLabs(allEntries());
  for (const { slug, ids } of chapters.filter(({ ids }) => ids.length)) {
    const link = document.querySelector(`#starlight__sidebar a[href="${hrefOf(slug)}"]`);
    link?.querySelector("[data-chapter-progress]")?.remove();
    link?.append(markFor(countDone(ids, done), ids.length));
  }
});
