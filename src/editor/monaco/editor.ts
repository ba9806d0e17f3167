// The entry of the Monaco bundle: see build/monaco-bundle.ts.
import { editor, Range, Selection, Uri } from "monaco-editor/editor";
import { find } from "../../page/dom.ts";
import type { Selected } from "../caret.ts";
import { differenceOf } from "../difference.ts";
import type { Pairs } from "../pairs.ts";
import { colourNow, setUpColours } from "./colours.ts";
import "./features.ts";
import { leaveFindToBrowser } from "./find.ts";
import { completeWithImports } from "./imports.ts";
import { setUpTypeScript } from "./language.ts";
import { optionsFor } from "./options.ts";
import { closePairs } from "./pairs.ts";
import { followScroller } from "./scrolling.ts";
import { bindEnterToChosenSuggestion, trackChosenSuggestion } from "./suggestions.ts";
import "../styles/codebox-monaco.css";

/** What Monaco takes over from the plain editor. */
export interface Handover {
  root: HTMLElement;
  textarea: HTMLTextAreaElement;
  /** The text before the reader's edits, for Undo to return to. */
  unedited: string;
  pairs: Pairs;
  onEdit(text: string): void;
}

export interface MonacoEditor {
  setText(text: string): void;
  focus(): void;
  selected(): Selected;
  /** Puts the textarea back. */
  dispose(): void;
}

export type OpenMonaco = (handover: Handover) => MonacoEditor;

let modelsMade = 0;

function replaceText(model: editor.ITextModel, text: string): void {
  if (model.getValue() === text) return;
  model.pushStackElement();
  const change = differenceOf(model.getValue(), text);
  const range = Range.fromPositions(
    model.getPositionAt(change.start),
    model.getPositionAt(change.end),
  );
  model.pushEditOperations(null, [{ range, text: change.text }], () => null);
  model.pushStackElement();
}

function createModel({ unedited, textarea }: Handover): editor.ITextModel {
  const model = editor.createModel(unedited, "typescript", Uri.file(`/lab-${++modelsMade}.ts`));
  model.setEOL(editor.EndOfLineSequence.LF);
  // As an edit, which also keeps a byte-order mark in the text, where offsets count it.
  replaceText(model, textarea.value);
  // Colour the first lines now, or they would flash plain as Monaco appears.
  colourNow(model, model.getLineCount());
  return model;
}

function selectionOf(textarea: HTMLTextAreaElement, model: editor.ITextModel): Selection {
  const start = model.getPositionAt(textarea.selectionStart);
  const end = model.getPositionAt(textarea.selectionEnd);
  return textarea.selectionDirection === "backward"
    ? Selection.fromPositions(end, start)
    : Selection.fromPositions(start, end);
}

function open(handover: Handover, overflowWidgetsDomNode: HTMLElement): MonacoEditor {
  const { root, textarea, onEdit } = handover;
  const frame = document.createElement("div");
  frame.className = "codebox-monaco";
  const host = frame.appendChild(document.createElement("div"));
  textarea.after(frame);

  const model = createModel(handover);
  const monaco = editor.create(host, {
    ...optionsFor(find(root, ".codebox-sheet")),
    model,
    ariaLabel: textarea.ariaLabel ?? undefined,
    overflowWidgetsDomNode,
  });
  // Before followScroller's own listener, which needs the lab to have grown already.
  monaco.onDidChangeModelContent(() => onEdit(model.getValue()));
  monaco.setSelection(selectionOf(textarea, model));
  followScroller(monaco, root);
  trackChosenSuggestion(monaco);
  // Monaco skips its indenting on a line that it has yet to colour, as under fast typing.
  monaco.onKeyDown(() => colourNow(model, monaco.getPosition()?.lineNumber ?? 1));
  monaco.render(true);

  const input = find(host, "textarea");
  closePairs(monaco, input, handover.pairs);
  input.setAttribute("aria-describedby", find(root, ".codebox-keys").id);
  if (document.activeElement === textarea) input.focus({ preventScroll: true });
  textarea.remove();

  return {
    setText: (text) => replaceText(model, text),
    focus: () => input.focus({ preventScroll: true }),
    selected(): Selected {
      const selection = monaco.getSelection() ?? new Selection(1, 1, 1, 1);
      return {
        anchor: model.getOffsetAt(selection.getSelectionStart()),
        caret: model.getOffsetAt(selection.getPosition()),
      };
    },
    dispose(): void {
      textarea.value = model.getValue();
      monaco.dispose();
      model.dispose();
      frame.replaceWith(textarea);
    },
  };
}

/** Call once for a page. Every editor opened with the result shares the one worker. */
export function startMonaco(typescriptWorker: Worker): OpenMonaco {
  globalThis.MonacoEnvironment = {
    getWorker(_id, label): Worker {
      if (label === "typescript") return typescriptWorker;
      // No feature in use asks for the general worker. Refused one, Monaco does its work in the page.
      throw new Error(`There is no worker for ${label}.`);
    },
  };
  setUpTypeScript();
  setUpColours();
  bindEnterToChosenSuggestion();
  completeWithImports();
  leaveFindToBrowser();

  // Hovers and lists live outside the lab, whose frame would clip them.
  const widgets = document.body.appendChild(document.createElement("div"));
  widgets.className = "monaco-editor codebox-widgets";
  widgets.translate = false;
  return (handover) => open(handover, widgets);
}
