import type { RunCode } from "../../course/types.ts";
import { mountEditor } from "../../editor/index.ts";
import type { Editor } from "../../editor/types.ts";
import { find, onAction } from "./dom.ts";
import { changeEvent, Draft } from "./draft.ts";
import { mountHelp } from "./help.ts";
import { asShown, type LabData } from "./lab-data.ts";
import { Notices } from "./notices.ts";
import { carryOverReload } from "./reload.ts";
import { Results } from "./results.ts";
import { Runner } from "./runner.ts";
import { share } from "./share.ts";
import { openSharedCode } from "./shared-code.ts";
import { mountTabs } from "./tabs.ts";

/** A failed preload needs no message: the run that needs the script gives one. */
function ignoreFailure(loading: Promise<unknown>): void {
  loading.catch(() => undefined);
}

/**
 * `<od-lab>` wires a lab's shipped HTML to its parts, and is what other components talk to.
 * It fires `lab-change` when the reader edits, resets or undoes.
 */
export class LabElement extends HTMLElement {
  // The element is defined after the page is parsed, so its children are there to be found.
  readonly #data: LabData = JSON.parse(find(this, "[data-lab-data]").textContent);
  readonly #notices = new Notices(this);
  readonly #editor: Editor;
  readonly #results: Results;
  readonly #runner: Runner;
  readonly #draft: Draft;

  constructor() {
    super();
    const data = this.#data;
    const notices = this.#notices;
    const editor = mountEditor(find(this, "[data-editor]"), {
      onChange: (text) => this.#edit(text),
      onRun: () => void this.#runner.start("run"),
    });
    const results = new Results(this, editor, data);
    const runner = new Runner({ lab: this, data, editor, results, notices });
    this.#editor = editor;
    this.#results = results;
    this.#runner = runner;
    this.#draft = new Draft({ lab: this, data, editor, runner, notices });

    if (data.kind === "exercise") mountHelp(this, data.id);
    if (data.kind === "playground") openSharedCode(editor, this.#draft, notices);
    mountTabs(this);
    this.#listenToButtons();
    this.#loadOnIntent();
    this.#resumeAfterReload();
  }

  /** Whether the text differs from what Reset returns to. */
  get edited(): boolean {
    return this.getText() !== this.#draft.starter.source;
  }

  getText(): string {
    return this.#editor.getText();
  }

  /** Sets what Reset returns to. A lab with no edit shows it. */
  setStarter(starter: RunCode): void {
    this.#draft.changeStarter(asShown(starter));
  }

  /** Replaces the code. The starter shows its known run; any other text is run. */
  replaceText(text: string): void {
    const { source } = this.#draft.starter;
    this.#draft.replace(text.trimEnd() === source ? source : text);
    if (this.edited) void this.#runner.start("run");
  }

  /** Fetches the views ahead of need. */
  prepare(): void {
    ignoreFailure(this.#results.load());
  }

  #edit(text: string): void {
    this.#draft.keep(text);
    this.#runner.outdate();
    this.dispatchEvent(changeEvent());
  }

  #listenToButtons(): void {
    onAction(this, "run", () => void this.#runner.start("run"));
    onAction(this, "check", () => void this.#runner.start("check"));
    onAction(this, "stop", () => this.#runner.stop());
    onAction(this, "reset", () => this.#draft.reset());
    onAction(this, "share", () => void share(this.getText(), this.#notices));
  }

  /** Reaching for the code or its buttons fetches the compiler; the trace needs only the views. */
  #loadOnIntent(): void {
    const editor = find(this, "[data-editor]");
    const buttons = find(this, ".lab-actions");
    const results = find(this, "[data-results]");
    const prepareRun = (): void => ignoreFailure(this.#runner.load());
    const once = { once: true, capture: true };
    editor.addEventListener("focusin", prepareRun, once);
    for (const type of ["pointerover", "focusin"]) buttons.addEventListener(type, prepareRun, once);
    for (const type of ["pointerover", "focusin", "toggle"]) {
      results.addEventListener(type, () => this.prepare(), once);
    }
    if (results.querySelector("details[open]")) this.prepare();
  }

  /** After "Try again" had to reload the page: the same text, and the run that was asked for. */
  #resumeAfterReload(): void {
    const { id } = this.#data;
    const text = carryOverReload(`text of ${id}`, () => (this.edited ? this.getText() : undefined));
    const trigger = carryOverReload(`run of ${id}`, () => this.#runner.retrying);
    if (text !== undefined && text !== this.getText()) this.#draft.replace(text);
    if (trigger === "run" || trigger === "check") {
      find(this, `[data-action="${trigger}"]`).focus();
      void this.#runner.start(trigger);
    }
  }
}
