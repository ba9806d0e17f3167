import type { Program } from "../protocol/program.ts";

// Runs inside the sandboxed frame: starts a worker for each run and passes its messages on.
// The run's id is added here, where the reader's code cannot choose it.

export type ToFrame =
  | { type: "runtime"; source: string }
  | { type: "start"; id: number; program: Program }
  | { type: "stop"; id: number };

export type FromFrame = { id: number; message: unknown } | { id: number; stopped: true };

declare const port: MessagePort;

/** Ending one worker and starting the next would hold up the painting of a result. */
const TIDY_DELAY_MS = 50;

/** Has Chromium compile a whole script as it loads, and not each function when it is first called. */
const COMPILE_AHEAD = "//# allFunctionsCalledOnLoad\n";

const running = new Map<number, Worker>();
let runtime = "";
/** The runtime's address, for a worker that a run may be waiting for and for one with time to spare. */
let runtimeUrl = "";
let spareUrl: string | undefined;
/** Started ahead of need, so a run does not wait for the runtime to load. */
let spare: Worker | undefined;

const send = (message: FromFrame): void => port.postMessage(message);
const urlOf = (...parts: string[]): string =>
  URL.createObjectURL(new Blob(parts, { type: "text/javascript" }));

port.onmessage = ({ data }: MessageEvent<ToFrame>): void => {
  if (data.type === "start") {
    const worker = spare ?? new Worker(runtimeUrl);
    spare = undefined;
    running.set(data.id, worker);
    worker.onmessage = (event: MessageEvent<unknown>): void =>
      send({ id: data.id, message: event.data });
    worker.postMessage(data.program);
    return;
  }
  if (data.type === "runtime") {
    runtime = data.source;
    runtimeUrl = urlOf(runtime);
    spare = new Worker(runtimeUrl);
    return;
  }
  const worker = running.get(data.id);
  running.delete(data.id);
  if (worker) worker.onmessage = null;
  send({ id: data.id, stopped: true });
  setTimeout(() => {
    worker?.terminate();
    spareUrl ??= urlOf(COMPILE_AHEAD, runtime);
    spare ??= new Worker(spareUrl);
  }, TIDY_DELAY_MS);
};
