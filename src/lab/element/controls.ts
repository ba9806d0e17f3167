import type { Editor } from "../../editor/types.ts";
import { find } from "../../page/dom.ts";
import { withReplacements } from "../../report/lazy-offers.ts";
import { currentReport } from "../state/state.ts";
import type { LabStore } from "../state/store.ts";
import type { Runner } from "./runner.ts";
import { copy, share } from "./share.ts";

function listenToSolution(lab: HTMLElement, store: LabStore): void {
  const solution = lab.querySelector<HTMLDetailsElement>("[data-solution]");
  if (!solution) return;
  // Closing the solution by its own summary would hide the focused element along with it.
  find(solution, "summary").addEventListener("click", () =>
    find(lab, '[data-action="solution"]').focus(),
  );
  solution.addEventListener("toggle", () => {
    const { open } = solution;
    if (open !== store.state.solutionOpen) store.send({ type: "solution-toggled", open });
  });
}

/**
 * The buttons come and go with each run. One listener round them all would have a screen reader
 * call the whole result "clickable".
 */
function listenToLazyOffers(lab: HTMLElement, store: LabStore, editor: Editor): void {
  function makeLazy({ currentTarget }: Event): void {
    const index = Number((currentTarget as HTMLElement).dataset.makeLazy);
    const offer = currentReport(store.state)?.lazyOffers[index];
    if (!offer) return;
    const before = store.state.text;
    editor.edit(withReplacements(before, offer.replacements));
    store.send({ type: "made-lazy", before });
    store.send({ type: "run-requested", trigger: "run" });
  }

  const results = find(lab, "[data-results]");
  function listen(): void {
    for (const button of results.querySelectorAll("[data-make-lazy]"))
      button.addEventListener("click", makeLazy);
  }
  listen();
  new MutationObserver(listen).observe(results, { childList: true, subtree: true });
}

/** Turns presses on a lab's buttons into events. */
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
    copy: () => void copy(store),
    share: () => void share(store),
    "show-run": () => store.send({ type: "result-chosen", result: "run" }),
    "show-check": () => store.send({ type: "result-chosen", result: "check" }),
  };
  for (const [name, act] of Object.entries(actions))
    lab.querySelector(`[data-action="${name}"]`)?.addEventListener("click", act);
  listenToSolution(lab, store);
  listenToLazyOffers(lab, store, editor);
}
