import type { Compiled } from "../protocol/program.ts";
import { LIMITS } from "../protocol/limits.ts";
import type { CompilerReply } from "./compile-worker.ts";
import type { RunRequest } from "./types.ts";

type Waiting = { resolve: (compiled: Compiled) => void; reject: (error: Error) => void };

const TOO_SLOW: Compiled = {
  error: { message: "This code takes too long to compile. Is it nested very deeply?" },
};

const waiting = new Map<number, Waiting>();
let worker: Worker | undefined;
let deadline: ReturnType<typeof setTimeout> | undefined;
let nextId = 0;
/** Run is most often pressed on code that a pause in typing has just compiled. */
let last: (RunRequest & { compiled: Compiled }) | undefined;

/** A worker remembers a failed import, so only a new one can try again. */
function discard(tell: (request: Waiting) => void): void {
  clearTimeout(deadline);
  worker?.terminate();
  worker = undefined;
  waiting.forEach(tell);
  waiting.clear();
}

function receive(reply: CompilerReply): void {
  clearTimeout(deadline);
  if (reply.type === "parsing") {
    deadline = setTimeout(() => discard(({ resolve }) => resolve(TOO_SLOW)), LIMITS.runMs);
  } else if (reply.type === "broken") {
    discard(({ reject }) => reject(new Error(reply.reason)));
  } else if (reply.type === "compiled") {
    waiting.get(reply.id)?.resolve(reply.compiled);
    waiting.delete(reply.id);
  }
}

export function startCompiler(): Worker {
  if (worker) return worker;
  worker = new Worker(new URL("./compile-worker.ts", import.meta.url), { type: "module" });
  worker.addEventListener("message", ({ data }: MessageEvent<CompilerReply>) => receive(data));
  worker.addEventListener("error", () =>
    receive({ type: "broken", reason: "its script did not load" }),
  );
  return worker;
}

export async function compileInWorker(request: RunRequest): Promise<Compiled> {
  if (last?.source === request.source && last.check === request.check) return last.compiled;
  const compiled = await new Promise<Compiled>((resolve, reject) => {
    const id = nextId++;
    waiting.set(id, { resolve, reject });
    startCompiler().postMessage({ id, request });
  });
  if ("program" in compiled) last = { ...request, compiled };
  return compiled;
}
