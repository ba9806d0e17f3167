import { Worker } from "node:worker_threads";
import { compile } from "../compile/index.ts";
import { bundleScript, type Bundle } from "../build/bundle-script.ts";
import type { Compiled } from "../protocol/program.ts";
import { compileSearch } from "../repair/index.ts";
import { createPipeline, type Host } from "../sandbox/pipeline.ts";
import type { CompileRequest, RunRequest, RunResult } from "../sandbox/types.ts";

let runtime: Promise<Bundle> | undefined;

async function compileFully(
  request: CompileRequest,
  fakes: Record<string, string>,
): Promise<Compiled> {
  for (let typescript; ; typescript = (await import("typescript")).default) {
    const sources = { ...request, fakes, thorough: true, typescript };
    const compiled = request.seek ? compileSearch(sources, request.seek) : compile(sources);
    if (compiled) return compiled;
  }
}

/** Runs lesson code as a browser would, in a thread. It guards against hangs, not against malice. */
export async function nodeHost(fakes: Record<string, string> = {}): Promise<Host> {
  const { code } = await (runtime ??= bundleScript("src/worker/node-worker.ts", "node"));
  return {
    compile: (request) => compileFully(request, fakes),
    start(program, onMessage) {
      const worker = new Worker(code, { eval: true, execArgv: [] });
      let alive = true;
      worker.on("message", onMessage).on("error", () => (alive = false));
      worker.postMessage(program);
      return { stop: () => worker.terminate().then(() => alive) };
    },
  };
}

export async function runInNode(
  request: RunRequest,
  fakes?: Record<string, string>,
): Promise<RunResult> {
  return createPipeline(await nodeHost(fakes))(request);
}
