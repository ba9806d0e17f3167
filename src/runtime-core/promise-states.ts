import { shielded } from "./built-ins.ts";
import { apply, define, wrapMethod } from "./patch.ts";

// Node reads a promise's state from the engine; a page cannot. So a reaction is added, and if it
// runs before a marker that is queued straight after it, the promise had settled already.

export type PromiseState = "pending" | "fulfilled" | "rejected";

const { then } = Promise.prototype;
const resolved = Promise.resolve();

/** Promises that the program has waited for, and whose rejection it has therefore seen. */
const awaited = shielded(new WeakSet<object>());
/**
 * A reaction makes the host think that a rejection is handled. So each promise that was looked at
 * has an echo, which rejects in its place unless the program waits for the original.
 */
const echoes = shielded(new WeakMap<object, Promise<unknown>>());
/** Set while it is the runtime that is looking at a promise. */
let looking = false;

export function quietly<Result>(look: () => Result): Result {
  const outer = looking;
  looking = true;
  try {
    return look();
  } finally {
    looking = outer;
  }
}

function noteAwaited(promise: object): void {
  if (awaited.has(promise)) return;
  awaited.add(promise);
  const echo = echoes.get(promise);
  if (echo) void quietly(() => apply(then, echo, [undefined, () => {}]));
}

/** `await`, `for await` and an async `yield` call no method, but each reads the promise's constructor. */
export function watchWaiting(): void {
  let constructor: unknown = Promise;
  Object.defineProperty(Promise.prototype, "constructor", {
    get(this: object) {
      if (!looking) noteAwaited(this);
      return constructor;
    },
    set(this: object, value: unknown) {
      if (this === Promise.prototype) constructor = value;
      else define(this, "constructor", value);
    },
  });
  // A subclass has a constructor of its own, and is always waited for through `then`.
  wrapMethod(Promise.prototype, "then", (original, self, args) => {
    const derived = apply(original, self, args);
    noteAwaited(self as object);
    return derived;
  });
}

/** Finds the state that a promise has now, and calls back once, within the same turn's microtasks. */
export function lookAtPromise(
  promise: Promise<unknown>,
  found: (state: PromiseState, value: unknown) => void,
): void {
  let isKnown = false;
  const settle = (state: PromiseState, value?: unknown): void => {
    if (isKnown) return;
    isKnown = true;
    found(state, value);
  };
  const isFirstLook = !echoes.has(promise);
  quietly(() => {
    const echo = apply(then, promise, [
      (value: unknown) => settle("fulfilled", value),
      (error: unknown) => {
        settle("rejected", error);
        if (isFirstLook && !awaited.has(promise)) throw error;
      },
    ]) as Promise<unknown>;
    if (isFirstLook) echoes.set(promise, echo);
    void apply(then, resolved, [() => settle("pending")]);
  });
}
