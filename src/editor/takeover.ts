import { onIntent, watchGestures } from "./gestures.ts";
import type { Handover, MonacoEditor } from "./monaco/editor.ts";
import { loadMonaco } from "./monaco/load.ts";
import { find } from "../page/dom.ts";
import { keepsPlainEditor, onEditorSettingChange } from "./setting.ts";
import type { MonacoSchedule } from "./types.ts";

function failureNotice(retry: () => void): HTMLElement {
  const notice = document.createElement("p");
  const button = Object.assign(document.createElement("button"), {
    type: "button",
    className: "od-button",
    textContent: "Retry",
    onclick: retry,
  });
  notice.append("The full editor could not be loaded. You can still edit and run here.", button);
  return notice;
}

/** Replaces the textarea with Monaco when the reader wants it. Gives whichever Monaco is open. */
export function offerMonaco(
  handover: Handover,
  schedule: MonacoSchedule,
): () => MonacoEditor | undefined {
  const { root, textarea } = handover;
  const notice = find(root, ".codebox-notice");
  const whenStill = watchGestures(textarea);
  let monaco: MonacoEditor | undefined;
  let asked = false;

  async function takeOver(): Promise<void> {
    if (asked || keepsPlainEditor()) return;
    asked = true;
    try {
      const open = await loadMonaco(schedule);
      whenStill(() => {
        if (monaco || keepsPlainEditor()) return;
        monaco = open(handover);
        root.dataset.editor = "monaco";
      });
    } catch {
      if (!keepsPlainEditor()) notice.replaceChildren(failureNotice(retry));
    }
  }

  function reset(): void {
    asked = false;
    notice.replaceChildren();
  }

  function retry(): void {
    textarea.focus({ preventScroll: true });
    reset();
    void takeOver();
  }

  onIntent(textarea, () => void takeOver());
  onEditorSettingChange(() => {
    if (!keepsPlainEditor()) return;
    reset();
    monaco?.dispose();
    monaco = undefined;
    root.dataset.editor = "plain";
  });
  return () => monaco;
}
