import type { Module } from "../protocol/program.ts";
import { cannotImport, LIBRARY, PROBE_PREFIX } from "../protocol/specifiers.ts";
import * as library from "../option/index.ts";
import { shielded, withBuiltIns } from "../runtime-core/built-ins.ts";
import { lap } from "../runtime-core/pulse.ts";
import { READER_FILE, throwing } from "./stack.ts";
import { activationsOf, type Activation } from "../tracer/activation.ts";
import { noteWorkingGetter } from "../tracer/cause.ts";
import { reportSkipped } from "../tracer/defaults.ts";
import type { FollowedValue } from "../tracer/followed-value.ts";
import { received } from "../tracer/handover.ts";
import { noteChanged, tested } from "../tracer/slips.ts";

export type Exports = Record<string, unknown>;

/** What compiled code calls. The compiler writes these names as text. */
export interface ModuleScope {
  enter(carries: boolean): Activation;
  working: typeof noteWorkingGetter;
  received: typeof received;
  /** After a pattern. Gives a key that no array has, which is also fit to destructure. */
  bound(first: number, count: number, values: unknown[], followed: FollowedValue[]): string;
  tested(slip: number, value: unknown): unknown;
  changed<Result>(slip: number, result: Result, target: unknown): Result;
  named(declared: object, name: string): object;
  /** Whether to stop before the closing lines that try the exports out. */
  exportsOnly: boolean;
  lap: typeof lap;
  throwing: typeof throwing;
  import(specifier: string, names: string[], line: number): Exports;
  importLater(specifier: unknown): Promise<Exports>;
  export(name: string, read: () => unknown): void;
  exportAll(from: Exports): void;
  meta: object;
}

type ModuleFunction = (
  scope: ModuleScope,
  require: (specifier: string) => Exports,
  module: object,
) => Promise<void>;

// Called by another name, `eval` runs code globally, where none of the runtime's names are.
const evaluateGlobally = eval;

type Evaluate = (code: string, file: string) => unknown;

const evaluateNamed: Evaluate = (code, file) => evaluateGlobally(`${code}\n//# sourceURL=${file}`);
let evaluateReaderCode = evaluateNamed;

/** Whether this engine's stack traces show the name that evaluated code gives itself. */
export function namesEvaluatedCode(): boolean {
  return String(evaluateNamed("new Error().stack", READER_FILE)).includes(`${READER_FILE}:`);
}

/** Lets a browser load the reader's code in a way that keeps its lines in a stack trace. */
export function loadReaderCodeWith(load: (code: string) => unknown): void {
  // If that fails, `eval` gives the engine's real complaint.
  evaluateReaderCode = (code, file) => load(code) ?? evaluateNamed(code, file);
}

export const registry = new Map<string, Exports>([[LIBRARY, { ...library }]]);

function lookUp(specifier: string): Exports {
  const found = registry.get(specifier);
  if (!found) throw new Error(cannotImport(specifier));
  return found;
}

function importNames(specifier: string, names: string[], line: number): Exports {
  const found = lookUp(specifier);
  const missing = names.find((name) => !Object.hasOwn(found, name));
  if (missing === undefined) return found;
  const error = new SyntaxError(
    `\`${specifier}\` has no ${missing === "default" ? "default export" : `export named \`${missing}\``}. ` +
      `Choose from: \`import { ${Object.keys(found).join(", ")} } from "${specifier}";\``,
  );
  // Imports are hoisted, so the stack would name the first line.
  error.stack = "";
  throw throwing(line, error);
}

/** A module that has been started. Its exports fill in as it runs. */
export interface Instance {
  exports: Exports;
  finished: Promise<void>;
}

/** A check runs the same module many times. */
const evaluated = shielded(
  new WeakMap<Module, { run: ModuleFunction; enter: ModuleScope["enter"] }>(),
);

/** Runs a module from the top. `file` is its name in stack traces. */
export function instantiate(module: Module, file: string, { exportsOnly = false } = {}): Instance {
  const { run, enter } = evaluated.get(module) ?? {
    run: (file === READER_FILE ? evaluateReaderCode : evaluateNamed)(
      module.code,
      file,
    ) as ModuleFunction,
    enter: withBuiltIns(() => activationsOf(module)),
  };
  evaluated.set(module, { run, enter });
  const exports = Object.create(null) as Exports;
  const scope: ModuleScope = {
    enter,
    working: noteWorkingGetter,
    received,
    bound(first, count, values, followed) {
      reportSkipped(module, first, count, values, followed);
      return PROBE_PREFIX;
    },
    tested: (slip, value) => tested(module.slips, slip, value),
    exportsOnly,
    changed(slip, result, target) {
      noteChanged(slip, target);
      return result;
    },
    named: (declared, value) =>
      withBuiltIns(() => Object.defineProperty(declared, "name", { value })),
    lap,
    throwing,
    import: importNames,
    importLater: async (specifier) => lookUp(String(specifier)),
    export: (name, get) =>
      void Object.defineProperty(exports, name, { get, enumerable: true, configurable: true }),
    exportAll(from) {
      for (const name of Object.keys(from))
        if (!(name in exports)) scope.export(name, () => from[name]);
    },
    meta: { url: "file:///lab.ts" },
  };
  return { exports, finished: run(scope, lookUp, {}) };
}

export async function exportsOf({ exports, finished }: Instance): Promise<Exports> {
  await finished;
  return exports;
}
