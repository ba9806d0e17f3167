import type { Editor } from "../../editor/types.ts";
import { find } from "../../page/dom.ts";
import { withReplacements } from "../../report/cures.ts";
import { currentReport, type LabState } from "../state/state.ts";
import type { LabStore } from "../state/store.ts";
import type { Runner } from "./runner.ts";
import { share } from "./share.ts";

function listenToTabs(lab: HTMLElement, store: LabStore): void {
  const tabs = [...lab.querySelectorAll<HTMLElement>("[role=tab][data-language]")];
  const choose = (tab: HTMLElement): void => {
    store.send({ type: "language-chosen", language: tab.dataset.language as LabState["language"] });
    tab.focus();
  };
  tabs.forEach((tab, index) => {
    const targets: Record<string, HTMLElement | undefined> = {
      ArrowLeft: tabs.at(index - 1),
      ArrowRight: tabs[(index + 1) % tabs.length],
      Home: tabs[0],
      End: tabs.at(-1),
    };
    tab.addEventListener("click", () => choose(tab));
    tab.addEventListener("keydown", (event) => {
      const target = targets[event.key];
      if (!target || event.altKey || event.metaKey) return;
      event.preventDefault();
      choose(target);
    });
  });
}

function listenToSolution(lab: HTMLElement, store: LabStore): void {
  const solution = lab.querySelector<HTMLDetailsElement>("[data-solution]");
  if (!solution) return;
  // Closing the solution by its own summary would hide the focused element along with it.
  find(solution, "summary").addEventListener("click", () =>
    find(lab, '[data-action="solution"]').focus(),
  );
  solution.addEventListener("toggle", () =>
    store.send({ type: "solution-toggled", open: solution.open }),
  );
}

/** The buttons come and go with each run, so the lab listens for them. */
function listenToCures(lab: HTMLElement, store: LabStore, editor: Editor): void {
  lab.addEventListener("click", ({ target }) => {
    const button = (target as Element).closest<HTMLElement>("[data-cure]");
    const cure = button && currentReport(store.state)?.cures[Number(button.dataset.cure)];
    if (!cure) return;
    const before = store.state.text;
    editor.edit(withReplacements(before, cure.replacements));
    store.send({ type: "rewritten", before });
    store.send({ type: "run-requested", trigger: "run" });
  });
}

/** Turns presses on a lab's buttons and tabs into events. */
export function listenToControls(
  lab: HTMLElement,
  store: LabStore,
  runner: Runner,
  editor: Editor,
): void {
  const actions: Record<string, () => void> = {
    run: () => store.send({ type: "run-requested", trigger: "run" }),
    check: () => store.send({ type: "run-requested", trigger: "check" }),
    stop: runner.stop,
    reset: () => store.send({ type: "reset" }),
    hint: () => store.send({ type: "hint-requested" }),
    solution: () => store.send({ type: "solution-toggled", open: !store.state.solutionOpen }),
    share: () => void share(store),
  };
  for (const [name, act] of Object.entries(actions))
    lab.querySelector(`[data-action="${name}"]`)?.addEventListener("click", act);
  listenToTabs(lab, store);
  listenToSolution(lab, store);
  listenToCures(lab, store, editor);
}
