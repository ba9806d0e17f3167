import { shielded } from "../runtime-core/built-ins.ts";
import { apply, define, wrapMethod } from "../runtime-core/patch.ts";
import { carry } from "../tracer/cause.ts";

// Timers are kept in a queue of our own for two reasons: a run is done when none is pending,
// and their order must not depend on how busy the machine is, or a lesson's output would.

interface Timer {
  id: number;
  run: () => void;
  delay: number;
  repeats: boolean;
  /** When it would fire if callbacks took no time. Decides the order. */
  turn: number;
  /** When it may really fire. */
  due: number;
}

/** How far the ideal clock may fall behind the real one before a slow program moves it on. */
const SLACK_MS = 100;

const NativePromise = Promise;
const { ceil, max, trunc } = Math;
const { finally: whenSettled } = Promise.prototype;
const now = performance.now.bind(performance);
const nativeTimeout = setTimeout.bind(globalThis);
const nativeClear = clearTimeout.bind(globalThis);

/** Soonest last, so taking the next one is cheap. Cleared timers stay until their turn. */
const queue = shielded<Timer[]>([]);
const live = shielded(new Map<number, Timer>());
/** The timers of `AbortSignal.timeout`. As in Node, they alone do not keep a program going. */
const background = shielded(new Set<number>());
let nextId = 1;
let onTimerError: (error: unknown) => void;
let idealNow = 0;
let alarm: ReturnType<typeof setTimeout> | undefined;
let operationsInFlight = 0;
const onEmptied = shielded<(() => void)[]>([]);

// Unlike a nested timer, a message is not held back for 4 ms.
const hops = new MessageChannel();
const afterHop = shielded<(() => void)[]>([]);
const postHop = hops.port2.postMessage.bind(hops.port2, undefined);
const onHop = (): void => afterHop.shift()?.();
// To make a MessageEvent, Node would load its HTTP client in the middle of the reader's program.
if ("on" in hops.port1)
  (hops.port1.on as (type: string, listener: () => void) => void)("message", onHop);
else hops.port1.onmessage = onHop;

function inNewTask(callback: () => void): void {
  afterHop.push(callback);
  postHop();
}

function isBusy(withBackground: boolean): boolean {
  return live.size > (withBackground ? 0 : background.size) || operationsInFlight > 0;
}

function notifyIfEmptied(): void {
  if (isBusy(false)) return;
  while (onEmptied.length > 0) onEmptied.shift()?.();
}

function nextLiveTimer(): Timer | undefined {
  while (queue.length > 0 && !live.has(queue.at(-1)?.id ?? 0)) queue.pop();
  return queue.at(-1);
}

function fire(timer: Timer): void {
  queue.pop();
  idealNow = max(idealNow, timer.turn);
  if (timer.repeats) schedule(timer);
  else live.delete(timer.id);
  background.delete(timer.id);
  wake();
  timer.run();
}

function fireNext(): void {
  nativeClear(alarm);
  const timer = nextLiveTimer();
  notifyIfEmptied();
  if (!timer) return;
  if (timer.due > now()) return void (alarm = nativeTimeout(fireNext, ceil(timer.due - now())));
  try {
    fire(timer);
  } catch (error) {
    // Left to the host, WebKit would report it as `null`.
    onTimerError(error);
  }
}

let waking = false;

function wake(): void {
  if (waking) return;
  waking = true;
  inNewTask(() => {
    waking = false;
    fireNext();
  });
}

function schedule(timer: Omit<Timer, "turn" | "due">): void {
  if (timer.id === 1 && !live.has(1)) idealNow = now();
  idealNow = max(idealNow, now() - SLACK_MS);
  const entry = { ...timer, turn: idealNow + timer.delay, due: now() + timer.delay };
  let low = 0;
  for (let high = queue.length; low < high;) {
    const middle = (low + high) >>> 1;
    if ((queue[middle]?.turn ?? 0) > entry.turn) low = middle + 1;
    else high = middle;
  }
  queue.splice(low, 0, entry);
  live.set(entry.id, entry);
  wake();
}

function start(repeats: boolean, callback: unknown, delay: unknown, args: unknown[]): number {
  if (typeof callback !== "function") {
    throw new TypeError(
      `${repeats ? "setInterval" : "setTimeout"} needs a function, such as \`() => work()\`.`,
    );
  }
  const id = nextId++;
  // As in Node, a delay that is too small, too large or no number counts as 1 ms.
  const ms = trunc(Number(delay));
  schedule({
    id,
    repeats,
    delay: ms >= 1 && ms < 2 ** 31 ? ms : 1,
    run: carry(() => void apply(callback, undefined, args)),
  });
  return id;
}

function clear(id: unknown): void {
  if (!background.has(Number(id)) && live.delete(Number(id))) wake();
}

/** Counts the platform's other promises as pending work. */
function watchOperations(prototype: object | undefined, methods: string[]): void {
  for (const method of methods.filter((name) => prototype && name in prototype)) {
    wrapMethod(prototype as object, method, (original, self, args) => {
      const operation = apply(original, self, args);
      operationsInFlight++;
      const done = (): void => {
        operationsInFlight--;
        wake();
      };
      return apply(whenSettled, operation, [done]);
    });
  }
}

/** Puts a signal's timer in the same queue, where it is seen and fires in its turn. */
function watchTimeoutSignals(): void {
  wrapMethod(AbortSignal, "timeout", (original, self, args) => {
    // For the engine's own complaint about a bad delay.
    apply(original, self, args);
    const controller = new AbortController();
    const reason = new DOMException("The operation was aborted due to timeout", "TimeoutError");
    background.add(start(false, () => controller.abort(reason), args[0], []));
    return controller.signal;
  });
}

/** WebKit reports an error from a microtask without the error itself, and so without its line. */
function catchInMicrotasks(): void {
  wrapMethod(globalThis, "queueMicrotask", (queue, _, args) => {
    const callback = args[0];
    if (typeof callback !== "function") return apply(queue, globalThis, args);
    const guarded = (): void => {
      try {
        apply(callback, undefined, []);
      } catch (error) {
        onTimerError(error);
      }
    };
    return apply(queue, globalThis, [guarded]);
  });
}

export function installTimers(onError: typeof onTimerError): void {
  onTimerError = onError;
  const timers = {
    setTimeout: (callback: unknown, delay: unknown, ...args: unknown[]) =>
      start(false, callback, delay, args),
    setInterval: (callback: unknown, delay: unknown, ...args: unknown[]) =>
      start(true, callback, delay, args),
    clearTimeout: (id: unknown) => clear(id),
    clearInterval: (id: unknown) => clear(id),
  };
  for (const [name, timer] of Object.entries(timers)) define(globalThis, name, timer);

  const subtle = globalThis.SubtleCrypto?.prototype as object | undefined;
  watchOperations(subtle, Object.keys(subtle ?? {}));
  watchOperations(Blob.prototype, ["text", "bytes", "arrayBuffer"]);
  watchOperations(WebAssembly, ["compile", "instantiate"]);
  watchOperations(Reflect.get(globalThis, "Scheduler")?.prototype, ["postTask", "yield"]);
  watchTimeoutSignals();
  catchInMicrotasks();
}

/** Resolves in a new task, when every microtask queued so far has run. */
export function nextTask(): Promise<void> {
  return new NativePromise(inNewTask);
}

export function realDelay(ms: number): Promise<void> {
  return new NativePromise((resolve) => nativeTimeout(resolve, ms));
}

/** Resolves when no timer, operation or microtask is left. */
export async function whenNothingIsPending({ withBackground = false } = {}): Promise<void> {
  do {
    if (isBusy(withBackground)) await new NativePromise<void>((resolve) => onEmptied.push(resolve));
    await nextTask();
  } while (isBusy(withBackground));
}

/** Runs the next timer without waiting for it, as a check does. Says whether there was one. */
export function skipToNextTimer(): boolean {
  const timer = nextLiveTimer();
  if (timer) fire(timer);
  return timer !== undefined;
}

export function clearAllTimers(): void {
  live.clear();
  background.clear();
}
