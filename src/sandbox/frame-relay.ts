import type { Program } from "../protocol/program.ts";

// Runs inside the sandboxed frame: starts a worker for each run and passes its messages on.
// The run's id is added here, where the reader's code cannot choose it.

export type ToFrame =
  | { type: "runtime"; source: string }
  | { type: "start"; id: number; program: Program }
  | { type: "stop"; id: number };

export type FromFrame = { id: number; message: unknown } | { id: number; stopped: true };

declare const port: MessagePort;

const SPARE_DELAY_MS = 50;

const running = new Map<number, Worker>();
let runtimeUrl = "";
/** Started ahead of need, so a run does not wait for the runtime to load. */
let spare: Worker | undefined;

const send = (message: FromFrame): void => port.postMessage(message);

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
    runtimeUrl = URL.createObjectURL(new Blob([data.source], { type: "text/javascript" }));
  } else {
    running.get(data.id)?.terminate();
    running.delete(data.id);
    send({ id: data.id, stopped: true });
  }
  // After a run, not at once: starting a worker would hold up the painting of its result.
  setTimeout(() => (spare ??= new Worker(runtimeUrl)), data.type === "stop" ? SPARE_DELAY_MS : 0);
};
