import { showTypeScript } from "./language.ts";
import type { ExperimentEdits } from "../../protocol/experiment.ts";
import type { LabStore } from "../state/store.ts";

/** Joins the page's "Try it" buttons to the lab that they change. */
export function listenToExperiments(lab: HTMLElement, store: LabStore, id: string): void {
  const buttons = [...document.querySelectorAll<HTMLElement>(`[data-try-in="${id}"]`)];
  const editsOf = (button: HTMLElement): ExperimentEdits =>
    JSON.parse(button.dataset.edits ?? "[]");
  for (const button of buttons) {
    button.addEventListener("click", () => {
      showTypeScript(lab);
      store.send({ type: "tried", edits: editsOf(button), all: buttons.map(editsOf) });
      store.send({ type: "run-requested", trigger: "run" });
    });
  }
}
