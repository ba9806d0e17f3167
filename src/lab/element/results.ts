import type { RunCode } from "../../course/types.ts";
import type { Editor } from "../../editor/types.ts";
import type { Span, Verdict } from "../../report/types.ts";
import { loadFigure, type FigureView } from "../figure-loader.ts";
import type * as Views from "../views/index.tsx";
import { announce } from "./announce.ts";
import { create, find, keepingFocus } from "./dom.ts";
import type { LabData } from "./lab-data.ts";

/** All that a lab shows of a run: output, trace and verdict, and the marks in the editor. */
export class Results {
  readonly #lab: HTMLElement;
  readonly #editor: Editor;
  readonly #figureName: string | undefined;
  readonly #runBox: HTMLElement;
  readonly #verdictBox: HTMLElement;
  #loaded: { views: typeof Views; Figure: FigureView | undefined } | undefined;
  /** What the HTML shows, until the views take it over or it is cleared. */
  #shipped: RunCode | undefined;
  #shown: RunCode | undefined;

  constructor(lab: HTMLElement, editor: Editor, data: LabData) {
    this.#lab = lab;
    this.#editor = editor;
    this.#figureName = data.figure;
    this.#runBox = find(lab, "[data-results]");
    this.#verdictBox = find(lab, "[data-feedback]");
    this.#shipped = this.#shown = data.code;
  }

  /** Fetches the views and draws with them whatever is due. Rejects if they will not load. */
  async load(): Promise<void> {
    if (this.#loaded) return;
    const [views, Figure] = await Promise.all([
      import("../views/index.tsx"),
      loadFigure(this.#figureName),
    ]);
    if (this.#loaded) return;
    this.#loaded = { views, Figure };
    if (this.#shown) this.#draw(this.#shown);
  }

  /** Shows a run of the code that is in the editor. */
  show(code: RunCode): void {
    if (!this.#loaded && code !== this.#shipped) this.clear("");
    this.#draw(code);
    this.#lab.removeAttribute("data-stale");
    this.#editor.setMarks(code.report.marks);
    this.#editor.setErrorLine(code.report.failure?.line);
  }

  /** Shows a run of earlier code, dimmed and without marks. */
  showStale(code: RunCode | undefined): void {
    if (code) this.#draw(code);
    else this.clear("");
    this.dim();
  }

  dim(): void {
    this.#lab.toggleAttribute("data-stale", true);
  }

  /** Empties the output, but for one line. Works before the views have loaded. */
  clear(message: string, as: "note" | "error" = "note"): void {
    const line = create("p", { className: `output-${as}`, textContent: message });
    line.toggleAttribute("data-error", as === "error");
    const output = create("div", { className: "output" });
    output.toggleAttribute("data-output", true);
    output.append(line);
    keepingFocus(this.#lab, () => {
      this.#loaded?.views.erase(this.#runBox);
      this.#runBox.replaceChildren(output);
    });
    this.#shipped = this.#shown = undefined;
    this.#lab.removeAttribute("data-stale");
    this.#editor.setMarks([]);
  }

  showVerdict(verdict: Verdict, source: string): void {
    this.#loaded?.views.drawVerdict(this.#verdictBox, {
      verdict,
      source,
      onHighlight: this.#highlighter(source),
    });
    this.#lab.dataset.verdict = verdict.passed ? "passed" : "failed";
    if (verdict.mistake) {
      this.#editor.setMarks(verdict.mistake.report.marks);
      this.#editor.setErrorLine(verdict.mistake.line);
    }
    // Hints and the solution stand in between, and may have pushed it off the screen.
    this.#verdictBox.querySelector(".verdict-headline")?.scrollIntoView({ block: "nearest" });
  }

  /** The words stay, dimmed, for the reader to work from; the lab no longer claims them. */
  withdrawVerdict(): void {
    delete this.#lab.dataset.verdict;
  }

  removeWithdrawnVerdict(): void {
    if (this.#lab.dataset.verdict) return;
    keepingFocus(this.#lab, () => this.#loaded?.views.erase(this.#verdictBox));
  }

  announce({ report }: RunCode, verdict?: Verdict): void {
    const views = this.#loaded?.views;
    if (views) announce(this.#lab, verdict ? views.sayVerdict(verdict) : views.sayRun(report));
  }

  /** A few quiet words beside the output's caption. */
  note(text: string): void {
    find(this.#lab, "[data-status]").textContent = text;
  }

  /** While a run streams, its first few lines must not collapse the room its last run took. */
  holdHeight(hold: boolean): void {
    this.#runBox.style.minHeight = hold ? `${this.#runBox.offsetHeight}px` : "";
  }

  #draw(code: RunCode): void {
    this.#shown = code;
    if (!this.#loaded) return;
    const { views, Figure } = this.#loaded;
    const props = { ...code, Figure, onHighlight: this.#highlighter(code.source) };
    keepingFocus(this.#lab, () => {
      if (code === this.#shipped) views.adoptRun(this.#runBox, props);
      else views.drawRun(this.#runBox, props);
    });
    this.#shipped = undefined;
  }

  /** A trace's offsets mean nothing in other code than its own. */
  #highlighter(source: string): (span: Span | undefined) => void {
    return (span) => this.#editor.highlight(this.#editor.getText() === source ? span : undefined);
  }
}
