import { heldInHistory, holdInHistory } from "../../lab/element/history-state.ts";
import { BEFORE_RELOAD } from "../../page/reload.ts";

/** The editors of the labs whose script has not run, each with its key in the history entry. */
function unstartedEditors(): [string, HTMLTextAreaElement][] {
  const editors = document.querySelectorAll<HTMLTextAreaElement>("od-lab:not(:defined) textarea");
  return [...editors].map((editor) => {
    const id = editor.closest<HTMLElement>("od-lab")?.dataset.lab;
    return [`early text of ${id}`, editor];
  });
}

/** A reader can type before a lab's script arrives, or fails to. That text outlasts a reload. */
export function carryEarlyTyping(): void {
  addEventListener(BEFORE_RELOAD, () => {
    for (const [key, { value, defaultValue }] of unstartedEditors())
      holdInHistory(key, value === defaultValue ? undefined : value);
  });

  // This listener comes before the one that starts the labs, which take the text as typed early.
  document.addEventListener("DOMContentLoaded", () => {
    for (const [key, editor] of unstartedEditors()) {
      const text = heldInHistory(key);
      if (text !== undefined) editor.value = text;
      holdInHistory(key, undefined);
    }
  });
}
