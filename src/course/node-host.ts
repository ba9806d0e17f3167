import { Worker } from "node:worker_threads";
import { compile, type Sources } from "../compile/index.ts";
import { bundleScript, type Bundle } from "../build/bundle-script.ts";
import type { Compiled } from "../protocol/program.ts";
import { createPipeline } from "../sandbox/pipeline.ts";
import type { RunRequest, RunResult } from "../sandbox/types.ts";

let runtime: Promise<Bundle> | undefined;

async function compileFully(sources: Sources): Promise<Compiled> {
  for (let typescript; ; typescript = (await import("typescript")).default) {
    const compiled = compile({ ...sources, typescript });
    if (compiled) return compiled;
  }
}

/** Runs lesson code as a browser would, in a thread. It guards against hangs, not against malice. */
export async function runInNode(
  request: RunRequest,
  fakes: Record<string, string> = {},
): Promise<RunResult> {
  const { code } = await (runtime ??= bundleScript("src/worker/node-worker.ts", "node"));
  const run = createPipeline({
    compile: () => compileFully({ ...request, fakes, thorough: true }),
    start(program, onMessage) {
      const worker = new Worker(code, { eval: true, execArgv: [] });
      let alive = true;
      worker.on("message", onMessage).on("error", () => (alive = false));
      worker.postMessage(program);
      return { stop: () => worker.terminate().then(() => alive) };
    },
  });
  return run(request);
}
