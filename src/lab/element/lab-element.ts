import { mountEditor } from "../../editor/index.ts";
import { find } from "../../page/dom.ts";
import { initialState, isEdited } from "../state/state.ts";
import { LabStore } from "../state/store.ts";
import { listenToControls } from "./controls.ts";
import { drawFromState } from "./draw.ts";
import { openEmbeddedCode } from "./embedded.ts";
import { listenToExperiments } from "./experiments.ts";
import { readLabData, type LabData } from "./lab-data.ts";
import { loadOnIntent, loadWhenNear } from "./loading.ts";
import { mountPane } from "./pane.ts";
import { firstResultFirst } from "./monaco-schedule.ts";
import { carryOverReload } from "./reload.ts";
import { Results } from "./results.ts";
import { revealAnswers } from "./reveal.ts";
import { mountRunner, type Runner } from "./runner.ts";
import { confirmSaved, mountSaving } from "./saving.ts";
import { openSharedCode } from "./shared-code.ts";

/** `<od-lab>` joins a lab's shipped HTML to its store, which is what other components talk to. */
export class LabElement extends HTMLElement {
  // The element is defined after the page is parsed, so its children are there to be found.
  readonly #data: LabData = readLabData(find(this, "[data-lab-data]").textContent);
  readonly store = new LabStore(initialState(this.#data.kind, this.#data.code, this.#data.hints));
  readonly #results = new Results(this, this.store, this.#data);

  constructor() {
    super();
    const { store } = this;
    const data = this.#data;
    const editor = mountEditor(find(this, "[data-editor]"), {
      onChange: (text) => store.send({ type: "typed", text }),
      onRun: () => store.send({ type: "run-requested", trigger: "run" }),
      onSave: () => confirmSaved(store),
      ...firstResultFirst(store, () => runner.load()),
    });
    // The reader may have typed before this script arrived.
    const typedEarly = editor.getText();

    const pane = mountPane(this, store);
    drawFromState(store, { lab: this, data, editor, results: this.#results });
    revealAnswers(this, store, pane, editor);
    const runner: Runner = mountRunner(store, data.id, () => this.#results.load());
    mountSaving(store, data);
    if (data.kind === "playground") openSharedCode(store, data);
    if (data.kind === "embed") openEmbeddedCode(this, store);
    if (typedEarly !== data.code.source && store.state.text === data.code.source)
      store.send({ type: "typed", text: typedEarly });

    listenToControls(this, store, runner, editor);
    listenToExperiments(this, store, data.id);
    loadOnIntent(this, runner, this.#results);
    loadWhenNear(this, runner);
    this.#resumeAfterReload();
  }

  /** Fetches the views ahead of need. If that fails, the run that needs them will say so. */
  prepare(): void {
    this.#results.load().catch(() => undefined);
  }

  /** After "Try again" had to reload the page: the same text, and the run that was asked for. */
  #resumeAfterReload(): void {
    const { store } = this;
    const { id } = this.#data;
    const text = carryOverReload(`text of ${id}`, () =>
      isEdited(store.state) ? store.state.text : undefined,
    );
    const trigger = carryOverReload(`run of ${id}`, () =>
      store.state.run?.retrying ? store.state.run.trigger : undefined,
    );
    if (text !== undefined && text !== store.state.text) store.send({ type: "replaced", text });
    if (trigger === "run" || trigger === "check") {
      find(this, `[data-action="${trigger}"]`).focus();
      store.send({ type: "run-requested", trigger });
    }
  }
}
