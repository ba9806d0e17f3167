import { showTypeScript } from "./language.ts";
import type { ExperimentEdits } from "../../protocol/experiment.ts";
import type { LabStore } from "../state/store.ts";

function buttonsOf(id: string): HTMLElement[] {
  return [...document.querySelectorAll<HTMLElement>(`[data-try-in="${id}"]`)];
}

function editsOf(button: HTMLElement): ExperimentEdits {
  return JSON.parse(button.dataset.edits ?? "[]");
}

/** The edits of each experiment that the page offers for a lab. */
export function experimentsOf(id: string): ExperimentEdits[] {
  return buttonsOf(id).map(editsOf);
}

/** Joins the page's "Apply and run" buttons to the lab that they change. */
export function listenToExperiments(lab: HTMLElement, store: LabStore, id: string): void {
  for (const button of buttonsOf(id)) {
    button.addEventListener("click", () => {
      showTypeScript(lab);
      // "This is still your edit" would no longer be true.
      store.send({ type: "notice-closed", topic: "origin" });
      store.send({ type: "tried", edits: editsOf(button), all: experimentsOf(id) });
      store.send({ type: "run-requested", trigger: "run" });
    });
  }
}
