import { compileInWorker } from "./compiler-client.ts";
import { sandboxFrame } from "./frame.ts";
import { createPipeline } from "./pipeline.ts";
import type { Pipeline } from "./types.ts";

export { sandboxFrame };

export const run: Pipeline = createPipeline({
  compile(request) {
    // So that the sandbox starts while the code compiles.
    sandboxFrame();
    return compileInWorker(request);
  },
  start: (program, onMessage) => sandboxFrame().start(program, onMessage),
});
