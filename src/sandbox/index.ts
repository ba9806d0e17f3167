import { compileInWorker } from "./compiler-client.ts";
import { sandboxFrame } from "./frame.ts";
import { createPipeline, type Host } from "./pipeline.ts";
import type { Pipeline } from "./types.ts";

export { sandboxFrame };

export const browserHost: Host = {
  compile(request) {
    // So that the sandbox starts while the code compiles.
    sandboxFrame();
    return compileInWorker(request);
  },
  start: (program, onMessage) => sandboxFrame().start(program, onMessage),
};

export const run: Pipeline = createPipeline(browserHost);
