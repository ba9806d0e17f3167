import type { RunCode } from "../../course/types.ts";
import type { Editor } from "../../editor/types.ts";
import type { Report } from "../../report/types.ts";
import { startCompiler } from "../../sandbox/compiler-client.ts";
import type { Run, RunResult } from "../../sandbox/types.ts";
import { savePass } from "../../storage/index.ts";
import { announce } from "./announce.ts";
import { keepingFocus } from "./dom.ts";
import { inBrief, looksHalfTyped } from "./half-typed.ts";
import type { LabData } from "./lab-data.ts";
import type { Notices } from "./notices.ts";
import { reloadIfReachable } from "./reload.ts";
import type { Results } from "./results.ts";

const TYPING_PAUSE_MS = 450;
const STALE_NOTE = "From before your edit.";
const STOPPED_EARLY = "Stopped before the code began to run.";
const NOT_LOADED = "The scripts that run your code did not load.";
const NOT_SHOWN =
  "This run could not be shown. The fault is in this site, not in your code, which is kept.";

/** What started a run: one of two buttons, or a pause in typing. */
export type Trigger = "run" | "check" | "pause";

interface Parts {
  lab: HTMLElement;
  data: LabData;
  editor: Editor;
  results: Results;
  notices: Notices;
}

/** A lab's runs. Only the newest may touch the page, so no result is ever stale. */
export class Runner {
  readonly #parts: Parts;
  #current: { controller: AbortController; inSandbox: boolean } | undefined;
  #pause: number | undefined;
  /** What to go on showing while the code is half typed. */
  #lastGood: RunCode | undefined;
  /** The run that "Try again" asked for, while it is under way. */
  retrying: Trigger | undefined;

  constructor(parts: Parts) {
    this.#parts = parts;
    this.#lastGood = parts.data.code;
  }

  /** Fetches all that a run needs, side by side. */
  async load(): Promise<Run> {
    // Started from here, or its script would not be asked for until the sandbox's had come.
    startCompiler();
    const sandbox = import("../../sandbox/index.ts").then(({ run, warmUp }) => {
      warmUp();
      return run;
    });
    const [run] = await Promise.all([sandbox, this.#parts.results.load()]);
    return run;
  }

  /** Never rejects, and never leaves the lab running once the run is over. */
  async start(trigger: Trigger, retrying = false): Promise<void> {
    try {
      await this.#run(trigger, retrying);
    } catch (error) {
      reportError(error);
      this.#endWith("error", NOT_SHOWN);
    }
  }

  async #run(trigger: Trigger, retrying: boolean): Promise<void> {
    const { data, editor, results } = this.#parts;
    this.#abandon();
    const current = { controller: new AbortController(), inSandbox: false };
    this.#current = current;
    const source = editor.getText();
    this.retrying = retrying ? trigger : undefined;
    if (trigger === "check") results.withdrawVerdict();
    results.dim();
    this.#setState("running", trigger === "check" ? "Checking…" : "Running…");

    const run = await this.load().catch(() => undefined);
    if (this.#current !== current) return;
    if (!run) return this.#failToLoad(trigger);

    current.inSandbox = true;
    const result = await run(
      { source, check: trigger === "check" ? data.check : undefined },
      {
        signal: current.controller.signal,
        onProgress: (report) => {
          if (this.#current === current && trigger !== "check") this.#stream({ source, report });
        },
      },
    );
    if (this.#current !== current) return;
    current.inSandbox = false;
    const { failure } = result.report;
    if (failure?.cause === "unavailable") return this.#failToLoad(trigger);
    this.#finish(source, result, trigger);
  }

  stop(): void {
    if (!this.#current) return;
    // The sandbox answers an abort with the output so far.
    if (this.#current.inSandbox) return this.#current.controller.abort();
    this.#endWith("stopped", STOPPED_EARLY);
  }

  /** The reader changed the code, so what is running or showing is out of date. */
  outdate(): void {
    const { data, results } = this.#parts;
    this.#abandon();
    results.withdrawVerdict();
    results.dim();
    if (data.kind === "exercise") return this.#setState("idle", STALE_NOTE);
    this.#setState("idle");
    this.#pause = window.setTimeout(() => void this.start("pause"), TYPING_PAUSE_MS);
  }

  /** Other code was put in the editor: shows its run if that is known, and runs nothing. */
  replace(known: RunCode | undefined): void {
    const { results } = this.#parts;
    this.#abandon();
    this.#lastGood = known;
    results.withdrawVerdict();
    results.removeWithdrawnVerdict();
    if (known) results.show(known);
    else results.clear("Run this code to see what it prints.");
    this.#setState("idle");
    if (known) results.load().catch(() => this.#failToLoad("run"));
  }

  #stream(code: RunCode): void {
    if (code.report.logs.length === 0 && code.report.steps.length === 0) return;
    this.#parts.results.holdHeight(true);
    this.#parts.results.show(code);
  }

  #finish(source: string, { report, verdict }: RunResult, trigger: Trigger): void {
    const { data, results, notices } = this.#parts;
    const code = { source, report };
    const { failure } = report;
    this.#current = undefined;
    notices.close("load");

    // Some examples are there to fail, and an edit that keeps their error is not half typed.
    const expected = data.code.report.failure?.message;
    const halfTyped = failure && failure.message !== expected && looksHalfTyped(failure);
    if (halfTyped && trigger === "pause") {
      results.showStale(this.#lastGood);
      return this.#setState("idle", `${this.#lastGood ? STALE_NOTE : ""} ${inBrief(failure)}`);
    }
    if (!halfTyped) this.#lastGood = code;

    const judged = failure?.cause === "cancelled" ? undefined : verdict;
    if (judged?.passed) savePass(data.id);
    results.show(code);
    if (judged) results.showVerdict(judged, source);
    else results.removeWithdrawnVerdict();
    this.#setState(report.state);
    results.announce(code, judged);
  }

  async #failToLoad(trigger: Trigger): Promise<void> {
    const { results, notices } = this.#parts;
    const current = this.#current;
    if (this.retrying && (await reloadIfReachable())) return;
    if (this.#current !== current) return;
    this.#current = undefined;
    results.clear(NOT_LOADED, "error");
    this.#setState("error");
    notices.show("load", {
      text: "Part of this page could not be fetched. Check your connection; your code is kept.",
      buttons: { "Try again": () => void this.start(trigger === "check" ? "check" : "run", true) },
    });
  }

  /** Ends a run that has no report to show. */
  #endWith(state: "stopped" | "error", message: string): void {
    const { lab, results } = this.#parts;
    this.#abandon();
    this.#setState(state);
    results.clear(message, "error");
    results.removeWithdrawnVerdict();
    announce(lab, message);
  }

  #abandon(): void {
    const abandoned = this.#current;
    this.#current = undefined;
    abandoned?.controller.abort();
    clearTimeout(this.#pause);
  }

  #setState(state: Report["state"] | "idle", note = ""): void {
    const { lab, results } = this.#parts;
    results.note(note);
    if (state !== "running") {
      results.holdHeight(false);
      this.retrying = undefined;
    }
    // Stop shows only while the lab is running.
    if (lab.dataset.state !== state) keepingFocus(lab, () => (lab.dataset.state = state));
  }
}
