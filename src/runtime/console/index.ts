import type { InspectOptions } from "node-inspect-extracted";
import { countHiddenLog, emit, hasRoomFor, reserve } from "../../runtime-core/channel.ts";
import type { Level } from "../../protocol/events.ts";
import { LIMITS } from "../../protocol/limits.ts";
import { withBuiltIns } from "../../runtime-core/built-ins.ts";
import { apply, define } from "../../runtime-core/patch.ts";
import { cause, notePrinting } from "../../tracer/cause.ts";
import { clip, formatLine, formatValue, tidyPrintedErrors } from "./format.ts";
import { printPromiseStates, withPromiseStates } from "./promises.ts";
import { formatTable } from "./table.ts";

const now = performance.now.bind(performance);
const counts = new Map<string, number>();
const started = new Map<string, number>();
let groups = 0;

/** Formats at once, so a value prints as it was when it was logged. */
function print(level: Level, format: () => string): void {
  notePrinting();
  const id = reserve("logLines");
  if (id === undefined) return countHiddenLog();
  const indent = "  ".repeat(Math.min(groups, 100));
  // The margin leaves room for the note on a line that was cut already.
  const finish = (text: string): string =>
    clip(indent + text.replaceAll("\n", `\n${indent}`), LIMITS.lineCharacters + 100);
  const text = withPromiseStates(format, (better) =>
    emit({ type: "amend", id, text: finish(better) }),
  );
  emit({ type: "log", id, level, text: finish(text), parent: cause.origin?.id });
}

function printer(level: Level): (...args: unknown[]) => void {
  return (...args) => print(level, () => formatLine(args));
}

const log = printer("log");
const warn = printer("warn");
const error = printer("error");

function group(...label: unknown[]): void {
  if (label.length > 0) log(...label);
  groups++;
}

function logTime(method: string, label: string, data: unknown[]): void {
  const start = started.get(label);
  if (start === undefined) return warn(`Warning: No such label '${label}' for console.${method}()`);
  const ms = now() - start;
  log(
    "%s: %s",
    label,
    ms < 1000 ? `${Number(ms.toFixed(3))}ms` : `${(ms / 1000).toFixed(3)}s`,
    ...data,
  );
}

const nodeLikeConsole = {
  log,
  info: log,
  debug: log,
  dirxml: log,
  warn,
  error,
  group,
  groupCollapsed: group,
  groupEnd(): void {
    groups = Math.max(0, groups - 1);
  },
  trace(...args: unknown[]): void {
    print("error", () => (args.length > 0 ? `Trace: ${formatLine(args)}` : "Trace"));
  },
  dir(value: unknown, options?: InspectOptions): void {
    print("log", () => formatValue(value, { ...options, colors: false }));
  },
  table(data: unknown, columns?: string[]): void {
    if (typeof data !== "object" || data === null) return log(data);
    print("log", () => clip(formatTable(data, columns)));
  },
  assert(condition: unknown, ...args: unknown[]): void {
    if (condition) return;
    const [first, ...rest] = args;
    if (typeof first === "string") error(`Assertion failed: ${first}`, ...rest);
    else error("Assertion failed", ...args);
  },
  count(label: unknown = "default"): void {
    const count = (counts.get(String(label)) ?? 0) + 1;
    counts.set(String(label), count);
    log(`${String(label)}: ${count}`);
  },
  countReset(label: unknown = "default"): void {
    if (!counts.delete(String(label))) warn(`Warning: Count for '${String(label)}' does not exist`);
  },
  time(label: unknown = "default"): void {
    if (!started.has(String(label))) started.set(String(label), now());
    else warn(`Warning: Label '${String(label)}' already exists for console.time()`);
  },
  timeLog(label: unknown = "default", ...data: unknown[]): void {
    logTime("timeLog", String(label), data);
  },
  timeEnd(label: unknown = "default"): void {
    logTime("timeEnd", String(label), []);
    started.delete(String(label));
  },
  /** Like Node's when its output is not a terminal, this clears nothing. */
  clear(): void {},
};

export function installConsole(): void {
  tidyPrintedErrors();
  printPromiseStates();
  define(globalThis, "console", { ...console });
  for (const [name, method] of Object.entries(nodeLikeConsole)) {
    // A line past the limit is only counted, and a flood of them must stay quick.
    const onlyPrints = method === log || method === warn || method === error;
    const guarded = (...args: unknown[]): unknown =>
      onlyPrints && !hasRoomFor("logLines")
        ? apply(method, undefined, args)
        : withBuiltIns(() => apply(method, undefined, args));
    Reflect.set(console, name, Object.defineProperty(guarded, "name", { value: name }));
  }
}
