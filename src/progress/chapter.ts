// Ticks the current chapter's tasks wherever they are listed, and counts what is left.
import { create, find } from "../page/dom.ts";
import { allEntries } from "../storage/entries.ts";
import { doneLabs, wasMissed } from "./course-progress.ts";
import { watchSavedWork } from "./watch.ts";

const ending = document.querySelector("#left-to-do");

if (ending) {
  watchSavedWork(() => {
    const entries = allEntries();
    const done = doneLabs(entries);
    for (const link of document.querySelectorAll<HTMLElement>("a[data-task]")) {
      const isDone = done.has(link.dataset.task ?? "");
      const ring = find(link, ".od-ring");
      ring.toggleAttribute("data-whole", isDone);
      ring.toggleAttribute("data-missed", wasMissed(link.dataset.task ?? "", entries));
      ring.style.setProperty("--done", isDone ? "1" : "0");
      ring.replaceChildren(
        isDone ? create("span", { className: "sr-only", textContent: "Done: " }) : "",
      );
    }
    const left = ending.querySelectorAll(".od-ring:not([data-whole])").length;
    find(ending, "h2").textContent = left ? `${left} left in this chapter` : "This chapter is done";
  });
}
