import type { RunCode } from "../../course/types.ts";
import type { Editor } from "../../editor/types.ts";
import { clearEdit, savedLab, saveEdit, starterChanged } from "../../storage/index.ts";
import { announce } from "./announce.ts";
import type { LabData } from "./lab-data.ts";
import type { Notices } from "./notices.ts";
import type { Runner } from "./runner.ts";

/** Code on loan from elsewhere. While it is in the editor, the saved draft is left alone. */
interface Loan {
  source: string;
  keep(text: string): void;
}

interface Parts {
  lab: HTMLElement;
  data: LabData;
  editor: Editor;
  runner: Runner;
  notices: Notices;
}

/** The text in a lab's editor: where it comes from, where it is saved, and Reset. */
export class Draft {
  readonly #parts: Parts;
  #starter: RunCode;
  #loan: Loan | undefined;

  constructor(parts: Parts) {
    this.#parts = parts;
    this.#starter = parts.data.code;
    if (savedLab(parts.data.id).edit) this.restore();
    // Back can bring a page out of the browser's memory, from before a later edit or an import.
    addEventListener("pageshow", ({ persisted }) => {
      if (persisted && !this.#loan && parts.editor.getText() !== this.own) this.restore();
    });
  }

  /** What Reset returns to. */
  get starter(): RunCode {
    return this.#starter;
  }

  /** An unedited lab shows the new starter. That is no edit: saved work and Undo are left alone. */
  changeStarter(starter: RunCode): void {
    const { editor } = this.#parts;
    const unedited = editor.getText() === this.#starter.source;
    this.#starter = starter;
    if (!unedited) return;
    editor.setText(starter.source);
    this.#showRunOf(starter.source);
  }

  /** The reader's own text, even while other code is on loan. */
  get own(): string {
    return savedLab(this.#parts.data.id).edit?.source ?? this.starter.source;
  }

  /** Returns to the saved edit, or to the starter when there is none. */
  restore(): void {
    const { lab, data, editor, notices } = this.#parts;
    const { edit } = savedLab(data.id);
    if (this.#loan) announce(lab, "This is your own draft.");
    this.#loan = undefined;
    notices.close("origin");
    if (editor.getText() !== this.own) this.#show(this.own);
    if (edit && data.kind !== "playground" && starterChanged(edit, data.code.source)) {
      notices.show("origin", {
        text: "The starting code has changed since you edited it. This is still your edit; Reset brings the new version.",
        buttons: { "Keep my edit": () => this.keep(editor.getText()) },
      });
    }
  }

  /** Saves what the reader typed. */
  keep(text: string): void {
    const { data, notices } = this.#parts;
    notices.close("undo");
    notices.close("share");
    if (this.#loan) return this.#loan.keep(text);
    if (text === this.starter.source) clearEdit(data.id);
    else saveEdit(data.id, text, data.code.source);
  }

  /** Puts text in the editor and saves it, without running it. */
  replace(text: string): void {
    this.#show(text);
    this.keep(this.#parts.editor.getText());
  }

  reset(): void {
    const { lab, editor, notices } = this.#parts;
    const before = editor.getText();
    const original = this.#loan?.source ?? this.starter.source;
    // A second press must not take away the way back from the first.
    if (before === original) return this.#showRunOf(original);
    if (!this.#loan) notices.close("origin");
    this.replace(original);
    this.offerUndo("The starting code is back.", before);
    lab.dispatchEvent(changeEvent());
  }

  offerUndo(text: string, before: string): void {
    const { lab, notices } = this.#parts;
    const undo = (): void => {
      this.replace(before);
      announce(lab, "Your code is back.");
      lab.dispatchEvent(changeEvent());
    };
    notices.show("undo", { text, buttons: { Undo: undo } });
  }

  borrow(loan: Loan, text: string): void {
    this.#loan = loan;
    this.replace(text);
  }

  #show(text: string): void {
    this.#parts.editor.setText(text);
    this.#parts.notices.close("undo");
    this.#parts.notices.close("share");
    this.#showRunOf(text);
  }

  #showRunOf(text: string): void {
    this.#parts.runner.replace(text === this.starter.source ? this.starter : undefined);
  }
}

/** Says that the code changed, by the reader's doing. */
export function changeEvent(): Event {
  return new Event("lab-change", { bubbles: true });
}
