import type { EditorCallbacks } from "./types.ts";

/**
 * The keys that mean the same in both editors. They are caught on the way down,
 * so the textarea or Monaco sees only those that are meant for it.
 */
export function routeKeys(area: HTMLElement, { onRun, onSave }: EditorCallbacks): void {
  let editing = false;

  area.addEventListener("pointerdown", () => (editing = true), { capture: true });
  for (const type of ["beforeinput", "input"])
    area.addEventListener(type, () => (editing = true), { capture: true });
  area.addEventListener("focusout", (event) => {
    // Monaco taking the focus from the textarea, or the window losing it, is not leaving.
    if (document.hasFocus() && !area.contains(event.relatedTarget as Node | null)) editing = false;
  });

  area.addEventListener(
    "keydown",
    (event) => {
      if (event.isComposing) return;
      const command = event.ctrlKey || event.metaKey;
      if (command && event.key === "Enter") {
        event.preventDefault();
        event.stopPropagation();
        onRun();
      } else if (command && !event.shiftKey && !event.altKey && event.key.toLowerCase() === "s") {
        event.preventDefault();
        onSave();
      } else if (command && !event.shiftKey && event.key.toLowerCase() === "k") {
        // The site would open its search, and Monaco would swallow the next key as a chord.
        event.stopPropagation();
      } else if (event.key === "Tab") {
        area.dataset.tabbed = "";
        if (!editing) event.stopPropagation();
      } else if (event.key === "Escape") {
        editing = false;
      } else if (["Enter", "Backspace", "Delete"].includes(event.key)) {
        // Monaco acts on these without an input event.
        editing = true;
      }
    },
    { capture: true },
  );
}
