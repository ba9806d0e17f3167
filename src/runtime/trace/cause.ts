import { wrapMethod, type AnyMethod } from "../patch.ts";

/** What is being evaluated now. */
export const cause: {
  /** The innermost kept step whose fallback caused it. */
  step: number | undefined;
  /** Lines logged so far: a fallback that logs was not free, however plain it looks. */
  logs: number;
} = { step: undefined, logs: 0 };

/** Makes a callback run, whenever it does, as part of the fallback that is handing it over. */
export function carry<Callback>(callback: Callback): Callback {
  const { step } = cause;
  if (step === undefined || typeof callback !== "function") return callback;
  return function (this: unknown, ...args: unknown[]): unknown {
    const outer = cause.step;
    cause.step = step;
    try {
      return Reflect.apply(callback, this, args);
    } finally {
      cause.step = outer;
    }
  } as Callback;
}

/** Promises that the program waits for, and whose rejection it has therefore seen. */
export const awaited = new WeakSet<object>();

export function carryThroughCallbacks(): void {
  wrapMethod(
    Promise.prototype,
    "then",
    (then): AnyMethod =>
      function (this: object, onValue, onError) {
        const derived = then.call(this, carry(onValue), carry(onError));
        awaited.add(this);
        return derived;
      },
  );
  wrapMethod(
    globalThis,
    "queueMicrotask",
    (queue) => (callback) => queue.call(globalThis, carry(callback)),
  );
}
