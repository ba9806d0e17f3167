import { compileInWorker, startCompiler } from "./compiler-client.ts";
import { sandboxFrame } from "./frame.ts";
import { createPipeline } from "./pipeline.ts";
import type { Pipeline } from "./types.ts";

/** Starts the compiler and the sandbox, so that the first run finds them ready. */
export function warmUp(): void {
  void startCompiler();
  sandboxFrame();
}

export const run: Pipeline = createPipeline({
  compile(request) {
    warmUp();
    return compileInWorker(request);
  },
  start: (program, onMessage) => sandboxFrame().start(program, onMessage),
});
