import { allEntries } from "../storage/entries.ts";
import { hrefOf, placeToContinue, type ChapterTasks } from "./course-progress.ts";
import { watchSavedWork } from "./watch.ts";

for (const link of document.querySelectorAll<HTMLAnchorElement>("a[data-continue]")) {
  const chapters: ChapterTasks[] = JSON.parse(link.dataset.continue ?? "[]");
  const start = link.href;
  watchSavedWork(() => {
    const place = placeToContinue(chapters, allEntries());
    link.href = place ? hrefOf(place) : start;
    link.replaceChildren(place ? "Continue the course" : "Start the course");
  });
}
