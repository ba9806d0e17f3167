import { find } from "../page/dom.ts";
import { keepsPlainEditor, onEditorSettingChange, setKeepsPlainEditor } from "./setting.ts";

customElements.define(
  "od-editor-setting",
  class extends HTMLElement {
    connectedCallback(): void {
      const box = find<HTMLInputElement>(this, "input");
      box.checked = keepsPlainEditor();
      box.addEventListener("change", () => setKeepsPlainEditor(box.checked));
      onEditorSettingChange(() => (box.checked = keepsPlainEditor()));
    }
  },
);
