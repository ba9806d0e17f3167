import { safeParse } from "valibot";
import type { Program } from "../protocol/program.ts";
import type { Failure } from "../report/types.ts";
import { runEvent, type RunEvent } from "../protocol/events.ts";
import { LIMITS } from "../protocol/limits.ts";

/** A fresh realm that is running one program. */
export interface Realm {
  /** Ends it. Resolves to false if it turns out to have died already. */
  stop(): Promise<boolean>;
}

export type StartRealm = (program: Program, onMessage: (message: unknown) => void) => Realm;

const TICK_MS = 100;
/** A tick that comes later than this means that we were held up, not the program. */
const LONGEST_TICK_MS = 1_100;
/** More than any check within the limits can send. */
const MAX_EVENTS = 500_000;

const seconds = (ms: number): string => `${ms / 1000} seconds`;

export const CANCELLED: Failure = { cause: "cancelled", message: "Stopped." };
const DIED: Failure = {
  cause: "crashed",
  message:
    "Stopped: the sandbox died, or is too slow to answer. Running out of memory is the usual cause. Your code is untouched, and the next run gets a new sandbox.",
};
const NEVER_STARTED: Failure = {
  cause: "crashed",
  message: `The sandbox gave no sign of starting your code within ${seconds(LIMITS.runMs)}. Try again.`,
};
const FLOODED: Failure = {
  cause: "crashed",
  message: "Stopped: the run reported more than this page can hold.",
};
const TIMEOUT: Failure = {
  cause: "timeout",
  message: `Stopped: the program was still going after ${seconds(LIMITS.runMs)}. Is there an interval that is never cleared, or a long timer?`,
};

function busy(line: number | undefined): Failure {
  const message = `Stopped: the program ran for ${seconds(LIMITS.busyMs)} without a pause. Is there an endless loop?`;
  return { cause: "busy", message, line };
}

/** Runs a program within the time limits, and gives its events. The last is always `end`. */
export function supervise(
  program: Program,
  start: StartRealm,
  { signal, onEvents }: { signal?: AbortSignal; onEvents: (events: RunEvent[]) => void },
): Promise<RunEvent[]> {
  return new Promise((resolve) => {
    const events: RunEvent[] = [];
    let over = false;
    let started = false;
    let loopLine: number | undefined;
    let silentMs = 0;
    let runMs = 0;
    let shown = 0;
    let lastTick = performance.now();

    function finish(failure: Failure | undefined, { unlessDead = false } = {}): void {
      if (over) return;
      over = true;
      clearInterval(ticker);
      signal?.removeEventListener("abort", cancel);
      const stopping = realm.stop();
      const close = (alive: boolean): void =>
        resolve([...events, { type: "end", failure: alive ? failure : DIED }]);
      if (unlessDead) void stopping.then(close);
      else close(true);
    }

    function receive(message: unknown): void {
      const parsed = safeParse(runEvent, message);
      if (over || !parsed.success) return;
      const event = parsed.output;
      if (event.type === "end") return finish(event.failure);
      if (event.type === "looping") loopLine = event.line;
      else if (event.type === "alive") beat();
      else if (events.push(event) > MAX_EVENTS) finish(FLOODED);
    }

    function beat(): void {
      // The time it took the realm to start is not the program's.
      if (!started) runMs = 0;
      started = true;
      silentMs = 0;
      loopLine = undefined;
    }

    function tick(): void {
      const elapsed = Math.min(performance.now() - lastTick, LONGEST_TICK_MS);
      lastTick = performance.now();
      silentMs += elapsed;
      runMs += elapsed;
      if (started && silentMs > LIMITS.busyMs + TICK_MS)
        return finish(busy(loopLine), { unlessDead: true });
      if (runMs > LIMITS.runMs + TICK_MS) return finish(started ? TIMEOUT : NEVER_STARTED);
      if (events.length > shown) onEvents(events);
      shown = events.length;
    }

    const cancel = (): void => finish(CANCELLED);
    const ticker = setInterval(tick, TICK_MS);
    const realm = start(program, receive);
    signal?.addEventListener("abort", cancel);
  });
}
