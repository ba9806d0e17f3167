import { inspect } from "node-inspect-extracted";
import { checkLater, reportFault } from "../faults.ts";
import { shielded, withBuiltIns } from "../../runtime-core/built-ins.ts";
import { apply, define, wrapMethod } from "../../runtime-core/patch.ts";
import { formatValue } from "./format.ts";

// Node reads a promise's state from the engine; a page cannot. So a promise is printed as pending,
// and if a reaction added then runs before a marker queued straight after it, the line is amended.

const { then } = Promise.prototype;
const resolved = Promise.resolve();

/** As long as the text that most often replaces it, so that lines break where Node's would. */
const tokenFor = (index: number): string => `\uE000${String(index).padStart(7, "0")}\uE001`;
const TOKEN = /\uE000(\d{7})\uE001/g;

/** The promises met so far in the text being printed, each with the depth left for its value. */
let printing: [promise: Promise<unknown>, depth: number][] | undefined;

/** Promises that the program has waited for, and whose rejection it has therefore seen. */
const awaited = shielded(new WeakSet<object>());
/** Set while it is the console that is looking at a promise. */
let looking = false;

function quietly<Result>(look: () => Result): Result {
  const outer = looking;
  looking = true;
  try {
    return look();
  } finally {
    looking = outer;
  }
}

/** `await`, `for await` and an async `yield` call no method, but each reads the promise's constructor. */
function watchWaiting(): void {
  let constructor: unknown = Promise;
  Object.defineProperty(Promise.prototype, "constructor", {
    get(this: object) {
      if (!looking) awaited.add(this);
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
    awaited.add(self as object);
    return derived;
  });
}

export function printPromiseStates(): void {
  watchWaiting();
  define(
    Promise.prototype,
    inspect.custom,
    function (this: Promise<unknown>, depth: number | null): string {
      if (depth !== null && depth < 0) return "[Promise]";
      const state = printing
        ? tokenFor(printing.push([this, Math.min(depth ?? 9, 9) - 1]) - 1)
        : "<pending>";
      return `Promise { ${state} }`;
    },
  );
}

/** Finds what a promise had settled to by now, and calls back within the same turn's microtasks. */
function probe(promise: Promise<unknown>, found: (prefix: string, value: unknown) => void): void {
  let inTime = true;
  then.call(
    promise,
    (value: unknown) => inTime && found("", value),
    (error: unknown) => {
      if (inTime) found("<rejected> ", error);
      // Looking at the promise made the host think that its rejection is handled.
      checkLater(() => awaited.has(promise) || reportFault(error));
    },
  );
  then.call(resolved, () => (inTime = false));
}

/** Gives the text to show now. If it shows a settled promise, `amend` gets a better text soon. */
export function withPromiseStates(print: () => string, amend: (text: string) => void): string {
  const outer = printing;
  const promises: NonNullable<typeof printing> = (printing = []);
  let template: string;
  try {
    template = quietly(print);
  } finally {
    printing = outer;
  }
  if (promises.length === 0) return template;

  const states: string[] = [];
  const fill = (): string =>
    template.replace(TOKEN, (_, index: string) => states[Number(index)] ?? "<pending>");
  promises.forEach(([promise, depth], index) =>
    quietly(() =>
      probe(promise, (prefix, value) =>
        withBuiltIns(() => {
          const show = (text: string): void => {
            states[index] = prefix + text;
            amend(fill());
          };
          show(withPromiseStates(() => formatValue(value, { depth }), show));
        }),
      ),
    ),
  );
  return fill();
}
