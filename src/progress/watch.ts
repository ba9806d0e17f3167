import { onSavedChange } from "../storage/changes.ts";

/** Calls `show` now, and again after saved work changes: once for a burst, such as an import. */
export function watchSavedWork(show: () => void): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  show();
  return onSavedChange(() => {
    clearTimeout(timer);
    timer = setTimeout(show, 50);
  });
}
