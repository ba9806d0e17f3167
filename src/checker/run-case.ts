import type { Happening } from "../protocol/story.ts";
import { allowLaps, EndlessLoop, isBeatDue } from "../runtime-core/pulse.ts";
import { clearAllTimers, realDelay, skipToNextTimer } from "../runtime/event-loop.ts";
import { describeThrown } from "../runtime/explain.ts";
import type { Exports } from "../runtime/modules.ts";
import { isObject } from "../tracer/preview.ts";
import type { AnyOrder, Case, Check, Step, Tools } from "./index.ts";
import { codeOf, Described, names, OPAQUE, textOf } from "./values.ts";

const LAPS = 200_000;
/** Past this many calls in one step, the answer is taken never to stop. */
const CALLS = 60;
const TIMERS = 50;
/** More turns of the microtask queue than any answer's chain of promises takes. */
const TICKS = 40;

export interface SpyCall extends Happening {
  name: string;
}

/** How a step ended. */
export interface Ending extends Happening {
  /** Absent if the step's value does not matter. */
  aspect?: Step["gives"];
  error?: unknown;
}

/** What happened while one step ran. A last one holds whatever happened after them all. */
export interface Observed {
  words: string;
  calls: SpyCall[];
  /** By the index of the step whose ending it is: a promise may settle during a later step. */
  endings: Map<number, Ending>;
  /** The steps that ended well, with a value that does not matter. */
  finished: Set<number>;
  /** An error that nothing was waiting for. */
  stray?: Ending;
  /** Whether it only makes what later steps use. */
  setsUp?: boolean;
  /** Whether its `when` was false. */
  skipped?: boolean;
}

export interface Transcript {
  givens: string[];
  steps: Observed[];
  /** If the case ends in `anyOrder`: how many operations it has, and how many steps come first. */
  choice?: { operations: number; upTo: number; firstStep: number };
}

/** A case, and the operations that follow its fixed steps. */
export interface Script {
  story: Case<Exports>;
  picks: number[];
  /** The index of the step to stop after. */
  lastStep?: number;
}

export function observing(words: string): Observed {
  return { words, calls: [], endings: new Map(), finished: new Set() };
}

/** An answer may keep a spy from an earlier case. Its calls then belong to the case that makes them. */
let hearSpy: (call: SpyCall) => void;

function spy<Args extends unknown[], Result>(
  name: string,
  body: (...args: Args) => Result,
  words?: (...args: Args) => string,
): (...args: Args) => Result {
  // A callback is often handed more arguments than it asks for.
  const written = (args: Args): string => args.slice(0, body.length).map(codeOf).join(", ");
  const watched = (...args: Args): Result => {
    const call: SpyCall = words
      ? { kind: "does", name, text: words(...args) }
      : { kind: "calls", name, text: `${name}(${written(args)})` };
    hearSpy(call);
    call.threw = true;
    const result = body(...args);
    call.threw = undefined;
    const gave = result === undefined ? undefined : textOf(result);
    if (gave && !OPAQUE.test(gave)) call.gave = gave;
    return result;
  };
  names.set(watched, name);
  return watched;
}

export function thrown(error: unknown, check?: Check): Ending {
  const text = describeThrown(error).replace(/^Uncaught /, "");
  if (error instanceof EndlessLoop || /call stack size|too much recursion/.test(text))
    return { kind: "never-ends", text: "", error };
  const words = check?.describeError?.(error);
  return { kind: "throws", text: words ?? text, inWords: words !== undefined, error };
}

function gave(value: unknown, aspect: Step["gives"]): Ending {
  const kind = aspect === "state" ? "is" : "gives";
  return value instanceof Described
    ? { kind, text: value.words, inWords: true, aspect }
    : { kind, text: textOf(value), aspect };
}

/** Runs every pending callback and timer, with no real wait. */
export async function runPendingWork(onStray: (error: unknown) => void): Promise<void> {
  for (let timers = 0, more = true; more && timers < TIMERS; timers++) {
    for (let tick = 0; tick < TICKS; tick++) await undefined;
    try {
      more = skipToNextTimer();
    } catch (error) {
      onStray(error);
    }
  }
}

/** `onCall` hears each call of a spy as it is made. */
export async function runCase(
  { story, picks, lastStep = Infinity }: Script,
  check: Check,
  answer: Exports,
  onCall?: (call: SpyCall) => void,
): Promise<Transcript> {
  if (isBeatDue()) await realDelay(0);
  const transcript: Transcript = { givens: [], steps: [] };
  const { givens, steps } = transcript;
  let now: Observed = observing("");
  let runaway: Observed | undefined;

  function begin(words: string): number {
    return steps.push((now = observing(words))) - 1;
  }

  const pause = (): Promise<void> =>
    runPendingWork((error) => (now.stray ??= thrown(error, check)));

  function take({ words, run, gives }: Step): void {
    const own = begin(typeof words === "string" ? words : words());
    const end = (value: unknown): void =>
      void (gives ? now.endings.set(own, gave(value, gives)) : now.finished.add(own));
    const fail = (error: unknown): void => void now.endings.set(own, thrown(error, check));
    try {
      const value = run();
      if (check.async) Promise.resolve(value).then(end, fail);
      else end(value);
    } catch (error) {
      fail(error);
    }
  }

  const tools: Tools = {
    spy,
    suppose: (words) => void givens.push(words),
    given(name, value) {
      givens.push(`\`${name}\` is \`${codeOf(value)}\`.`);
      if (isObject(value)) names.set(value, name);
      return value;
    },
    make(words, run) {
      begin(words);
      now.setsUp = true;
      return run();
    },
  };

  hearSpy = (call) => {
    if (now.calls.length >= CALLS) {
      // Every loop is stopped too, in case the answer catches this and tries again.
      allowLaps(0);
      runaway ??= now;
      throw new EndlessLoop(0);
    }
    now.calls.push(call);
    onCall?.(call);
  };

  allowLaps(LAPS);
  try {
    const listed = story(answer, tools);
    const fixed = listed.filter((it) => "run" in it) as Step[];
    const { operations = [], upTo } = (listed[fixed.length] ?? {}) as Partial<AnyOrder>;
    if (upTo !== undefined)
      transcript.choice = {
        operations: operations.length,
        upTo,
        firstStep: steps.length + fixed.length,
      };
    if (check.async) await pause();
    for (const next of [...fixed, ...picks.map((pick) => operations[pick] as Step)]) {
      if (steps.length > lastStep) break;
      if (next.when?.() === false) {
        steps.push({ ...observing(""), skipped: true });
        continue;
      }
      take(next);
      if (check.async) await pause();
    }
  } catch (error) {
    // Only what `make` threw gets this far, and the steps after it cannot run.
    if (steps.length === 0) begin("The case is set up");
    now.endings.set(steps.indexOf(now), thrown(error, check));
  }
  begin("When everything has finished");
  await pause();
  // What is still running must not add to this transcript.
  now = observing("");
  runaway?.endings.set(steps.indexOf(runaway), thrown(new EndlessLoop(0)));
  clearAllTimers();
  allowLaps(Infinity);
  return transcript;
}
