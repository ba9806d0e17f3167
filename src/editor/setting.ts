const KEY = "option-defaults-editor";
const CHANGED = "option-defaults:editor-setting";

/** Holds the choice for this page when storage is blocked or full. */
let unsaved: boolean | undefined;

export function keepsPlainEditor(): boolean {
  try {
    return unsaved ?? localStorage.getItem(KEY) === "plain";
  } catch {
    return false;
  }
}

export function setKeepsPlainEditor(keep: boolean): void {
  try {
    if (keep) localStorage.setItem(KEY, "plain");
    else localStorage.removeItem(KEY);
    unsaved = undefined;
  } catch {
    unsaved = keep;
  }
  dispatchEvent(new Event(CHANGED));
}

/** Hears of a change made in this tab or in another. */
export function onEditorSettingChange(listener: () => void): void {
  addEventListener(CHANGED, listener);
  addEventListener("storage", ({ key }) => {
    if (key === KEY || key === null) listener();
  });
}
