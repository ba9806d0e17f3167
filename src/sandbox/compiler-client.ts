import { typescript } from "virtual:large-files";
import { downloadOnce, scriptAddress } from "../page/download.ts";
import { reportMissingFile } from "../page/missing-file.ts";
import { LIMITS } from "../protocol/limits.ts";
import type { Compiled } from "../protocol/program.ts";
import type { CompilerReply, CompilerTask } from "./compile-worker.ts";
import type { CompileRequest, RunRequest } from "./types.ts";

interface Waiting {
  request: CompileRequest;
  resolve(compiled: Compiled): void;
  reject(error: Error): void;
}

const TOO_SLOW: Compiled = {
  error: { message: "This code takes too long to compile. Is it nested very deeply?" },
};

const waiting = new Map<number, Waiting>();
let worker: Worker | undefined;
let loading = Promise.resolve();
let deadline: ReturnType<typeof setTimeout> | undefined;
let nextId = 0;
/** Run is most often pressed on code that a pause in typing has just compiled. */
let last: (RunRequest & { compiled: Compiled }) | undefined;

function take(id: number): Waiting | undefined {
  const taken = waiting.get(id);
  waiting.delete(id);
  return taken;
}

function post(task: CompilerTask): void {
  (worker ?? startWorker()).postMessage(task);
}

async function retryWithTypeScript(id: number): Promise<void> {
  try {
    const typescriptAddress = scriptAddress(await downloadOnce(typescript));
    const request = waiting.get(id)?.request;
    if (request) post({ id, request, typescriptAddress });
  } catch (error) {
    take(id)?.reject(error as Error);
  }
}

/** A stuck worker cannot be interrupted, so the other requests go to a new one. */
function replaceWorker(): void {
  clearTimeout(deadline);
  worker?.terminate();
  worker = undefined;
  for (const [id, { request }] of waiting) post({ id, request });
}

function receive(reply: CompilerReply): void {
  clearTimeout(deadline);
  if (reply.type === "parsing") {
    deadline = setTimeout(() => {
      take(reply.id)?.resolve(TOO_SLOW);
      replaceWorker();
    }, LIMITS.runMs);
  } else if (reply.type === "needs-typescript") {
    void retryWithTypeScript(reply.id);
  } else if (reply.type === "broken") {
    take(reply.id)?.reject(new Error(reply.reason));
    reportMissingFile();
    replaceWorker();
  } else if (reply.type === "compiled") {
    take(reply.id)?.resolve(reply.compiled);
  }
}

function startWorker(): Worker {
  worker = new Worker(new URL("./compile-worker.ts", import.meta.url), { type: "module" });
  worker.addEventListener("message", ({ data }: MessageEvent<CompilerReply>) => receive(data));
  worker.addEventListener("error", () => {
    for (const id of waiting.keys()) take(id)?.reject(new Error("its script did not load"));
    reportMissingFile();
    replaceWorker();
  });
  loading = new Promise((resolve) => {
    for (const type of ["message", "error"])
      worker?.addEventListener(type, () => resolve(), { once: true });
  });
  return worker;
}

/** Resolves when the compiler's script has loaded, or failed to. */
export function startCompiler(): Promise<void> {
  if (!worker) startWorker();
  return loading;
}

export async function compileInWorker(request: CompileRequest): Promise<Compiled> {
  const isUsual = !request.seek && !request.untraced;
  if (isUsual && last?.source === request.source && last.check === request.check)
    return last.compiled;
  const compiled = await new Promise<Compiled>((resolve, reject) => {
    const id = nextId++;
    waiting.set(id, { request, resolve, reject });
    post({ id, request });
  });
  if ("program" in compiled && isUsual) last = { ...request, compiled };
  return compiled;
}
