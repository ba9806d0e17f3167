import { shielded } from "../runtime-core/built-ins.ts";
import { nextTask, realDelay, whenNothingIsPending } from "./event-loop.ts";
import { apply } from "../runtime-core/patch.ts";

// Errors that no `catch` will see: thrown in a timer, or a rejection that nobody handles.

/** How long a promise may wait on something the event loop cannot see, such as a stream. */
const GRACE_MS = 200;

const IS_FIREFOX = "InternalError" in globalThis;

const NativePromise = Promise;
const { then } = Promise.prototype;

let listener: (error: unknown) => void = () => {};
const markers = shielded(new Map<unknown, () => void>());

export function onFault(next: (error: unknown) => void): void {
  listener = next;
}

/** Called by the host with every uncaught error and unhandled rejection. */
export function reportFault(error: unknown): void {
  const resolve = markers.get(error);
  if (resolve) resolve();
  else listener(error);
}

/** Resolves once the host has reported every rejection so far: it reports them in order. */
export async function faultsReported(): Promise<void> {
  await nextTask();
  // Firefox would log the marker as an error, and needs none: it reports in the very next task.
  await (IS_FIREFOX ? nextTask() : markerReported());
}

function markerReported(): Promise<void> {
  return new NativePromise((resolve) => {
    const marker = Symbol();
    markers.set(marker, resolve);
    void NativePromise.reject(marker);
  });
}

/** Waits for a promise while anything could still settle it. Says whether it did. */
export function settles(promise: Promise<unknown>): Promise<boolean> {
  return new NativePromise((resolve) => {
    apply(then, promise, [() => resolve(true), () => resolve(true)]);
    void (async () => {
      await whenNothingIsPending({ withBackground: true });
      await realDelay(GRACE_MS);
      await whenNothingIsPending({ withBackground: true });
      resolve(false);
    })();
  });
}
