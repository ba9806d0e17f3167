import { onSavedChange, savedLab, saveHints } from "../../storage/index.ts";
import { announce } from "./announce.ts";
import { find } from "./dom.ts";

/** An exercise's hints, its solution and its mark of a pass. */
export function mountHelp(lab: HTMLElement, id: string): void {
  const hints = [...lab.querySelectorAll<HTMLDetailsElement>("[data-hint]")];
  const hintButton = find(lab, '[data-action="hint"]');
  const solution = find<HTMLDetailsElement>(lab, "[data-solution]");
  const solutionButton = find(lab, '[data-action="solution"]');
  let taken = 0;

  function revealHints(count: number): void {
    for (const hint of hints.slice(taken, count)) {
      hint.toggleAttribute("data-taken", true);
      hint.open = true;
      taken += 1;
    }
    // Not `disabled`, which would drop the keyboard's focus.
    if (taken === hints.length) hintButton.ariaDisabled = "true";
  }

  function showSaved(): void {
    const saved = savedLab(id);
    revealHints(saved.hints ?? 0);
    lab.toggleAttribute("data-passed", saved.passed === true);
  }

  hintButton.addEventListener("click", () => {
    const next = hints[taken];
    if (!next) return announce(lab, "There are no more hints.");
    revealHints(taken + 1);
    saveHints(id, taken);
    announce(lab, next.innerText);
  });

  solutionButton.addEventListener("click", () => (solution.open = !solution.open));
  // Closing the solution by its own summary would hide the focused element along with it.
  find(solution, "summary").addEventListener("click", () => solutionButton.focus());
  solution.addEventListener("toggle", () => (solutionButton.ariaExpanded = String(solution.open)));

  showSaved();
  onSavedChange(showSaved);
}
