import { compileInWorker, startCompiler } from "./compiler-client.ts";
import { sandboxFrame } from "./frame.ts";
import { createRun } from "./pipeline.ts";
import type { Run } from "./types.ts";

/** Starts the compiler and the sandbox, so that the first run finds them ready. */
export function warmUp(): void {
  startCompiler();
  sandboxFrame();
}

export const run: Run = createRun({
  compile(request) {
    warmUp();
    return compileInWorker(request);
  },
  start: (program, onMessage) => sandboxFrame().start(program, onMessage),
});
