import { startCompiler } from "../../sandbox/compiler-client.ts";
import type { Pipeline } from "../../sandbox/types.ts";
import type { PendingRun } from "../state/state.ts";
import type { LabStore } from "../state/store.ts";
import { reloadIfReachable } from "./reload.ts";

const TYPING_PAUSE_MS = 450;

export interface Runner {
  /** Fetches all that a run needs, side by side. */
  load(): Promise<Pipeline>;
  stop(): void;
}

/** Carries out the run that the state asks for, and abandons any that it no longer does. */
export function mountRunner(
  store: LabStore,
  check: string | undefined,
  loadViews: () => Promise<void>,
): Runner {
  /** Set while a run is in the sandbox. */
  let controller: AbortController | undefined;
  let pause: number | undefined;

  async function load(): Promise<Pipeline> {
    // Started from here, or its script would not be asked for until the sandbox's had come.
    startCompiler();
    const sandbox = import("../../sandbox/index.ts").then(({ run, warmUp }) => {
      warmUp();
      return run;
    });
    const [pipeline] = await Promise.all([sandbox, loadViews()]);
    return pipeline;
  }

  async function failToLoad(run: PendingRun): Promise<void> {
    if (run === store.state.run && run.retrying && (await reloadIfReachable())) return;
    store.send({ type: "load-failed", run });
  }

  async function carryOut(run: PendingRun): Promise<void> {
    const pipeline = await load().catch(() => undefined);
    if (!pipeline) return failToLoad(run);
    if (run !== store.state.run) return;
    const { signal } = (controller = new AbortController());
    const result = await pipeline(
      { source: run.source, check: run.trigger === "check" ? check : undefined },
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

  store.listen(({ run, text, kind }, before, { type }) => {
    if (run !== before.run || text !== before.text) clearTimeout(pause);
    if (type === "typed" && kind !== "exercise") {
      const rerun = (): void => store.send({ type: "run-requested", trigger: "pause" });
      pause = window.setTimeout(rerun, TYPING_PAUSE_MS);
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
