import { loadFigure, type FigureView } from "../../live-figures/load.ts";
import { create, find } from "../../page/dom.ts";
import type { TracedCode } from "../../report/types.ts";
import { savedLab } from "../../storage/index.ts";
import type { Highlighter } from "../../trace-views/TracePanel.tsx";
import { currentVerdict, type LabState } from "../state/state.ts";
import type { LabStore } from "../state/store.ts";
import type * as Views from "../views/index.tsx";
import type { LabData } from "./lab-data.ts";

/** Draws a lab's output, trace and verdict, with views that it fetches on first need. */
export class Results {
  readonly #store: LabStore;
  readonly #data: LabData;
  readonly #runBox: HTMLElement;
  readonly #lab: HTMLElement;
  #loaded: { views: typeof Views; Figure: FigureView | undefined } | undefined;
  /** What the HTML shows, until the views take it over or it is cleared. */
  #shipped: TracedCode | undefined;

  constructor(lab: HTMLElement, store: LabStore, data: LabData) {
    this.#store = store;
    this.#data = data;
    this.#runBox = find(lab, "[data-results]");
    this.#lab = lab;
    this.#shipped = data.code;
  }

  /** Fetches the views and draws with them whatever is due. Rejects if they will not load. */
  async load(): Promise<void> {
    if (this.#loaded) return;
    const [views, Figure] = await Promise.all([
      import("../views/index.tsx"),
      loadFigure(this.#data.figure),
    ]);
    if (this.#loaded) return;
    this.#loaded = { views, Figure };
    const { output } = this.#store.state;
    if ("code" in output) this.#drawRun(output.code);
  }

  draw(state: LabState, before: LabState): void {
    const { output, judged } = state;
    if (output !== before.output) {
      if ("code" in output) this.#drawRun(output.code);
      else this.#drawMessage(output.message, output.isError);
    }
    if (judged !== before.judged) this.#drawVerdict(judged);
  }

  /** The latest result, for a screen reader. */
  speech(state: LabState): string | undefined {
    const { output, latest } = state;
    if (!("code" in output)) return output.message;
    const verdict = latest === "check" && currentVerdict(state);
    const views = this.#loaded?.views;
    return verdict ? views?.sayVerdict(verdict, state.text) : views?.sayRun(output.code.report);
  }

  /** The cause that a search has just found, for a screen reader. */
  speechOfCause(state: LabState): string | undefined {
    const cause = currentVerdict(state)?.cause;
    return cause && this.#loaded?.views.sayCause(cause, state.text);
  }

  #drawRun(code: TracedCode): void {
    if (!this.#loaded) {
      if (code !== this.#shipped) this.#drawMessage("", false);
      const { run } = this.#store.state;
      this.load().catch(() => this.#store.send({ type: "load-failed", run }));
      return;
    }
    const { views, Figure } = this.#loaded;
    const props = {
      ...code,
      Figure,
      offersMakeLazy: this.#store.state.kind !== "exercise",
      onHighlight: this.#pointer("run", code.source),
    };
    if (code === this.#shipped) views.adoptRun(this.#runBox, props);
    else views.drawRun(this.#runBox, props);
    this.#shipped = undefined;
  }

  /** Works before the views have loaded. */
  #drawMessage(message: string, isError: boolean): void {
    const line = create("p", {
      className: isError ? "output-error" : "output-note",
      textContent: message,
    });
    line.toggleAttribute("data-error", isError);
    const output = create("div", { className: "output" });
    output.toggleAttribute("data-output", true);
    output.append(line);
    this.#loaded?.views.erase(this.#runBox);
    this.#runBox.replaceChildren(output);
    this.#shipped = undefined;
  }

  #drawVerdict(judged: LabState["judged"]): void {
    const views = this.#loaded?.views;
    const box = find(this.#lab, "[data-feedback]");
    if (!judged) return views?.erase(box);
    const { verdict, source, seeking } = judged;
    const next = this.#data.onward?.find(({ id }) => !id || !savedLab(id).passed);
    const onHighlight = this.#pointer("check", source);
    views?.drawVerdict(box, { verdict, source, seeking, next, onHighlight });
  }

  #pointer(from: LabState["latest"], source: string): Highlighter {
    return (span, moved) => this.#store.send({ type: "pointed", from, source, span, moved });
  }
}
