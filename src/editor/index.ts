import { hasRightToLeft } from "../protocol/right-to-left.ts";
import { followCaret, selectedIn, type Selected } from "./caret.ts";
import { differenceOf } from "./difference.ts";
import { routeKeys } from "./keyboard.ts";
import { mountOverlay } from "./overlay/overlay.ts";
import { find } from "../page/dom.ts";
import { Pairs } from "./pairs.ts";
import { createPainter } from "./plain/painter.ts";
import { offerKeyRow } from "./plain/key-row.ts";
import { assistTyping, typeInto } from "./plain/typing.ts";
import { alignWrappedLines } from "./plain/wrapped.ts";
import { offerMonaco } from "./takeover.ts";
import type { Editor, EditorCallbacks } from "./types.ts";

let editorsMounted = 0;

/** Brings to life what `CodeEditor.astro` rendered. */
export function mountEditor(root: HTMLElement, callbacks: EditorCallbacks): Editor {
  const textarea = find<HTMLTextAreaElement>(root, "textarea");
  let text = textarea.defaultValue;
  const paint = createPainter(root, text);
  const overlay = mountOverlay(root, () => text);

  const port = find(root, ".codebox-port");
  const pairs = new Pairs();
  let ownSelection: Promise<void> | undefined;

  /** Returns whether the text changed. */
  function show(next: string): boolean {
    if (next === text) return false;
    text = next;
    overlay.clear();
    paint(text);
    // Without it the textarea's own caret serves, which is wrong only inside such text.
    if (hasRightToLeft(text))
      ownSelection ??= import("./plain/right-to-left.ts")
        .then(({ drawOwnSelection }) => drawOwnSelection(root, textarea))
        .catch(() => undefined);
    return true;
  }

  function onEdit(next: string): void {
    if (show(next)) callbacks.onChange(next);
  }

  const handover = { root, textarea, onEdit, pairs, unedited: text };
  const monaco = offerMonaco(handover, callbacks);
  const selected = (): Selected => monaco()?.selected() ?? selectedIn(textarea);
  function forgetPairsLeft(): void {
    const { anchor, caret } = selected();
    pairs.forgetThoseLeft(text, { start: Math.min(anchor, caret), end: Math.max(anchor, caret) });
  }
  port.addEventListener("keydown", forgetPairsLeft, { capture: true });
  port.addEventListener("pointerdown", () => pairs.forgetAll(), { capture: true });
  routeKeys(port, callbacks);
  followCaret(root, selected);
  assistTyping(textarea, pairs);
  offerKeyRow(root, textarea, pairs);
  alignWrappedLines(root, textarea);
  textarea.addEventListener("input", () => onEdit(textarea.value));
  // It scrolls to its caret before the code under it has grown.
  textarea.addEventListener("scroll", () => textarea.scrollTo(0, 0));

  const keys = find(root, ".codebox-keys");
  keys.id = `codebox-keys-${++editorsMounted}`;
  textarea.setAttribute("aria-describedby", keys.id);
  find(root, "pre").ariaHidden = "true";
  root.dataset.mounted = "";

  // The reader may have typed already.
  show(textarea.value);

  return {
    getText: () => text,
    setText(next): void {
      // Read back, because a textarea turns every kind of line break into "\n".
      textarea.value = next;
      show(textarea.value);
      handover.unedited = text;
      monaco()?.setText(text);
    },
    edit(next): void {
      const full = monaco();
      if (full) {
        full.setText(next);
        return full.focus();
      }
      // A textarea takes an edit only while it has the focus, which on a phone would open the keyboard.
      const focused = document.activeElement;
      textarea.inputMode = "none";
      textarea.focus({ preventScroll: true });
      typeInto(textarea, differenceOf(text, next));
      if (focused !== textarea && matchMedia("(pointer: coarse)").matches) textarea.blur();
      textarea.removeAttribute("inputmode");
    },
    setMarks: overlay.setMarks,
    highlight: overlay.highlight,
    revealHighlight: overlay.revealHighlight,
    setErrorLine: overlay.setErrorLine,
    focus: () => (monaco() ?? textarea).focus(),
  };
}
