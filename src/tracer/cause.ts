import { apply, wrapMethod } from "../runtime-core/patch.ts";

/** One evaluation of a fallback, or of work that may become one. */
export interface Origin {
  /** Its id in the trace or, past the limit, that of the nearest one around it. */
  readonly id: number | undefined;
  readonly outer: Origin | undefined;
  /** Whether anything was printed for it: that is work, however plain the code looks. */
  printed: boolean;
  /** Whether it read a property whose getter does work. */
  ranGetter: boolean;
}

/** What the code that is running now was started for. */
export const cause: { origin: Origin | undefined } = { origin: undefined };

export function newOrigin(id: number | undefined): Origin {
  return { id: id ?? cause.origin?.id, outer: cause.origin, printed: false, ranGetter: false };
}

export function notePrinting(): void {
  for (let { origin } = cause; origin && !origin.printed; origin = origin.outer)
    origin.printed = true;
}

export function noteWorkingGetter(): void {
  if (cause.origin) cause.origin.ranGetter = true;
}

/** Makes a callback run, whenever it does, as part of the fallback that is handing it over. */
export function carry<Callback>(callback: Callback): Callback {
  const { origin } = cause;
  if (origin === undefined || typeof callback !== "function") return callback;
  return function (this: unknown, ...args: unknown[]): unknown {
    const outer = cause.origin;
    cause.origin = origin;
    try {
      return apply(callback, this, args);
    } finally {
      cause.origin = outer;
    }
  } as Callback;
}

export function carryThroughCallbacks(): void {
  wrapMethod(Promise.prototype, "then", (then, self, args) =>
    apply(then, self, [carry(args[0]), carry(args[1])]),
  );
  wrapMethod(globalThis, "queueMicrotask", (queue, _, args) =>
    apply(queue, globalThis, [carry(args[0])]),
  );
}
