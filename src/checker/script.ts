import { None, Some } from "../option/index.ts";
import { clearAllTimers, realDelay, skipToNextTimer } from "../runtime/event-loop.ts";
import { describeThrown } from "../runtime/explain.ts";
import type { Exports } from "../runtime/modules.ts";
import { allowLaps, EndlessLoop, isBeatDue } from "../runtime-core/pulse.ts";
import { cause, type Origin } from "../tracer/cause.ts";
import type { Case, Check, Line } from "./index.ts";
import { textOf } from "./values.ts";

// Runs a case. Its lines are evaluated as written, so the reader can be shown the very same code.

const LAPS = 200_000;
/** Past this many calls in one line, the answer is taken never to stop. */
const CALLS = 60;
const TIMERS = 50;
/** More turns of the microtask queue than any answer's chain of promises takes. */
const TICKS = 40;

export interface SpyCall {
  name: string;
  /** As in `load("a.png")`. */
  text: string;
  origin: Origin | undefined;
}

/** How a line ended: "gives 3", or "throws Error: no". */
export interface Ending {
  text: string;
  value?: unknown;
  error?: unknown;
  threw: boolean;
}

/** What happened while one line ran. A last one holds whatever happened after them all. */
export interface Observed {
  calls: SpyCall[];
  /** By the index of the line whose ending it is: a promise may settle during a later line. */
  endings: Map<number, Ending>;
  /** An error that nothing was waiting for. */
  stray?: Ending;
  /** Whether its `when` was false. */
  skipped?: boolean;
}

export type Transcript = Observed[];

export const codeOf = (line: Line | undefined): string =>
  typeof line === "object" ? line.line : (line ?? "");
export const isDeclaration = (line: Line): boolean => /^(?:const|let) /.test(codeOf(line));
export const isObserved = (line: Line): boolean => !codeOf(line).endsWith(";");

/** Lines may have these few kinds of type, so that they are no error in the reader's editor. */
function withoutTypes(code: string): string {
  return code.replace(
    /: (?:string|number|unknown|any)(?:\[\])?(?=[,)]| =)|(?<=\w)<[\w[\] ]+>(?=\()| as const/g,
    "",
  );
}

const AsyncFunction = (async () => {}).constructor as FunctionConstructor;
const compiled = new Map<string, (...args: unknown[]) => Promise<void>>();

function compile(lines: Case, { exports, async }: Check): (...args: unknown[]) => Promise<void> {
  const statements = lines.map((line, index) => {
    // `other` may be made by a second copy of the answer, to show what the two share.
    const own = codeOf(line).replace(
      new RegExp(`(?<=^const other = (?:new )?)(?=(?:${exports.join("|")})\\b)`),
      "$$.second.",
    );
    const code = withoutTypes(own);
    const guarded = isDeclaration(line)
      ? code
      : `try{${isObserved(line) ? `$.gave(${code})` : code}}catch(e){$.threw(e)}`;
    const run = `${guarded}${async ? "await $.pause();" : ""}`;
    return `$.begin(${index});${typeof line === "object" ? `if(${line.when}){${run}}else $.skip();` : run}`;
  });
  const body = `"use strict";const {${[...new Set(["Some", "None", ...exports])].join()}}=$.names;\n${statements.join("\n")}$.begin(${lines.length});`;
  const run = compiled.get(body) ?? (new AsyncFunction("$", "console", body) as never);
  compiled.set(body, run);
  return run;
}

/** An answer may keep a spy from an earlier case. Its calls then belong to the case that makes them. */
let hearSpy: (name: string, ...args: unknown[]) => void;
const SPIES_CONSOLE = { log: (name: string, ...args: unknown[]): void => hearSpy(name, ...args) };

export interface RunOptions {
  /** The copy of the answer that makes `other`. */
  second?: Exports;
  /** Whether spies also print, for the trace. */
  aloud?: boolean;
  onLine?(index: number): void;
}

export async function runCase(
  lines: Case,
  check: Check,
  answer: Exports,
  options: RunOptions = {},
): Promise<Transcript> {
  if (isBeatDue()) await realDelay(0);
  const transcript: Transcript = [];
  let now: Observed = { calls: [], endings: new Map() };
  let index = 0;
  let runaway: Observed | undefined;

  const thrown = (error: unknown): Ending => ({
    text:
      error instanceof EndlessLoop ||
      /call stack size|too much recursion/.test(describeThrown(error))
        ? "never ends"
        : `throws ${check.describeError?.(error) ?? describeThrown(error).replace(/^Uncaught /, "")}`,
    error,
    threw: true,
  });
  const given = (value: unknown): Ending => ({
    text: `gives ${textOf(value)}`,
    value,
    threw: false,
  });

  function begin(next: number): void {
    index = next;
    transcript.push((now = { calls: [], endings: new Map() }));
    options.onLine?.(next);
  }

  async function pause(): Promise<void> {
    for (let timers = 0, more = true; more && timers < TIMERS; timers++) {
      for (let tick = 0; tick < TICKS; tick++) await undefined;
      try {
        more = skipToNextTimer();
      } catch (error) {
        now.stray ??= thrown(error);
      }
    }
  }

  function gave(value: unknown): void {
    const own = index;
    if (!check.async) return void now.endings.set(own, given(value));
    const settle = (ending: Ending): void => void now.endings.set(own, ending);
    Promise.resolve(value).then(
      (result) => settle(given(result)),
      (error: unknown) => settle(thrown(error)),
    );
  }

  function log(name: string, ...args: unknown[]): void {
    if (now.calls.length >= CALLS) {
      // Every loop is stopped too, in case the answer catches this and tries again.
      allowLaps(0);
      runaway ??= now;
      throw new EndlessLoop(0);
    }
    now.calls.push({ name, text: `${name}(${args.map(textOf).join(", ")})`, origin: cause.origin });
    if (options.aloud) console.log(name, ...args);
  }

  const threw = (error: unknown): void => void now.endings.set(index, thrown(error));
  const names = {
    Some,
    None,
    ...Object.fromEntries(check.exports.map((name) => [name, answer[name]])),
  };
  const hooks = {
    names,
    second: options.second ?? names,
    begin,
    gave,
    threw,
    pause,
    skip: () => (now.skipped = true),
  };
  allowLaps(LAPS);
  hearSpy = log;
  // Only a declaration's error gets this far, and the lines after it cannot run.
  await compile(lines, check)(hooks, SPIES_CONSOLE).catch(threw);
  while (transcript.length <= lines.length) begin(transcript.length);
  await pause();
  // What is still running must not add to this transcript.
  now = { calls: [], endings: new Map() };
  runaway?.endings.set(transcript.indexOf(runaway), thrown(new EndlessLoop(0)));
  clearAllTimers();
  allowLaps(Infinity);
  return transcript;
}
