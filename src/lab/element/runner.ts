import { href } from "../../page/href.ts";
import type { Verdict } from "../../report/types.ts";
import { startCompiler } from "../../sandbox/compiler-client.ts";
import { openFrame } from "../../sandbox/frame-element.ts";
import type { Pipeline } from "../../sandbox/types.ts";
import { runsAsTyped, type PendingRun } from "../state/state.ts";
import type { LabStore } from "../state/store.ts";
import { reloadIfReachable } from "./reload.ts";

/** A gap between keys this long starts a run, and one this long means that the reader has stopped. */
const PAUSE_MS = 120;
const STOP_MS = 600;

export interface Runner {
  /** Fetches all that a run needs, side by side. */
  load(): Promise<Pipeline>;
  stop(): void;
}

/** Carries out the run that the state asks for, and abandons any that it no longer does. */
export function mountRunner(store: LabStore, id: string, loadViews: () => Promise<void>): Runner {
  /** Set while a run is in the sandbox. */
  let controller: AbortController | undefined;
  let search: AbortController | undefined;
  let pause: number | undefined;
  let stop: number | undefined;
  let loaded: Pipeline | undefined;
  let loadingCheck: Promise<string> | undefined;

  /** After a failure, the next call tries again. */
  function loadCheck(): Promise<string> {
    loadingCheck ??= fetch(href(`/checks/${id}.json`)).then((response) => {
      if (!response.ok) throw new Error(`The check of ${id} did not load.`);
      return response.text();
    });
    loadingCheck.catch(() => (loadingCheck = undefined));
    return loadingCheck;
  }

  async function load(): Promise<Pipeline> {
    if (loaded) return loaded;
    // Started from here, or its script would not be asked for until the sandbox's had come.
    void startCompiler();
    if (store.state.kind === "exercise") void loadCheck();
    const sandbox = import("../../sandbox/index.ts").then(({ run, sandboxFrame }) => {
      sandboxFrame();
      return run;
    });
    const views = loadViews();
    openFrame();
    [loaded] = await Promise.all([sandbox, views]);
    return loaded;
  }

  async function failToLoad(run: PendingRun): Promise<void> {
    if (run === store.state.run && run.retrying && (await reloadIfReachable())) return;
    store.send({ type: "load-failed", run });
  }

  async function carryOut(run: PendingRun): Promise<void> {
    const needed = [load(), run.trigger === "check" ? loadCheck() : undefined] as const;
    const [pipeline, check] = await Promise.all(needed).catch(() => []);
    if (!pipeline) return failToLoad(run);
    if (run !== store.state.run) return;
    const { signal } = (controller = new AbortController());
    const result = await pipeline(
      { source: run.source, check },
      {
        signal,
        deliberate: run.trigger !== "pause",
        onProgress: (report) => store.send({ type: "run-progressed", run, report }),
      },
    );
    if (controller?.signal === signal) controller = undefined;
    if (result.report.failure?.cause === "unavailable") return failToLoad(run);
    store.send({ type: "run-ended", run, result });

    const { output } = store.state;
    const isShown = "code" in output && output.code.report === result.report;
    if (!isShown || !(await result.overruled)) return;
    if (store.state.output === output && store.state.text === run.source && !store.state.run)
      store.send({ type: "run-requested", trigger: run.trigger });
  }

  /** The story stands without a cause, so a search that fails says nothing. */
  async function seek(verdict: Verdict, source: string): Promise<void> {
    const { signal } = (search = new AbortController());
    const cause = await Promise.all([import("./cause-search.ts"), loadCheck()])
      .then(([{ searchForCause }, check]) => searchForCause(id, { source, check }, verdict, signal))
      .catch(() => undefined);
    store.send({ type: "search-ended", verdict, cause });
  }

  store.listen(({ judged }, before) => {
    if (judged === before.judged) return;
    search?.abort();
    if (judged?.seeking) void seek(judged.verdict, judged.source);
  });

  store.listen(({ run, text }, before, { type }) => {
    if (run !== before.run || text !== before.text) clearTimeout(pause);
    if (type === "typed" && runsAsTyped(store.state)) {
      const rerun = (): void => store.send({ type: "run-requested", trigger: "pause" });
      pause = window.setTimeout(rerun, PAUSE_MS);
      clearTimeout(stop);
      stop = window.setTimeout(() => store.send({ type: "typing-stopped" }), STOP_MS);
    }
    if (run === before.run) return;
    controller?.abort();
    controller = undefined;
    if (!run) return;
    carryOut(run).catch((error: unknown) => {
      reportError(error);
      store.send({ type: "drawing-failed" });
    });
  });

  return {
    load,
    // The sandbox answers an abort with the output so far.
    stop: () => (controller ? controller.abort() : store.send({ type: "stopped-early" })),
  };
}
