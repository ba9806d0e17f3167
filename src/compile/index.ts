import { describeInvisible } from "../protocol/invisible.ts";
import { unpackCheck } from "../protocol/check.ts";
import type { Compiled, CompiledCheck, CompileError, Module } from "../protocol/program.ts";
import {
  cannotImport,
  CHECK_HELPERS,
  FAKES,
  LIBRARY,
  PROBE_PREFIX,
} from "../protocol/specifiers.ts";
import { codeOnly } from "./code-only.ts";
import { Edits } from "./edits.ts";
import { eraseTypesFully, type TypeScript } from "./full-compiler.ts";
import type { JavaScript } from "./javascript.ts";
import { rewriteModuleSyntax } from "./module-syntax.ts";
import { lineAt } from "./positions.ts";
import { probeTryOut } from "./probes/checking.ts";
import type { ProbeContext } from "./probes/context.ts";
import { addProbes, type Probes } from "./probes/index.ts";
import { activation, Regions } from "./probes/regions.ts";
import { Scopes } from "./scopes.ts";
import { declareParameterProperties, eraseTypesQuickly } from "./small-compiler.ts";
import { SourceError } from "./source-error.ts";
import { Spelling } from "./spelling.ts";
import { explainSyntaxError, pastedNames, rejectFences } from "./syntax-errors.ts";

export interface Sources {
  source: string;
  check?: string;
  /** The source of each fake service, by name. */
  fakes: Record<string, string>;
  /** Whether the full compiler must confirm that the small one was right to fail. */
  thorough?: boolean;
  /** Whether to leave the trace out, so that the program has the whole stack to itself. */
  untraced?: boolean;
  /** The full compiler, if it is at hand. It then checks every failure of the small one. */
  typescript?: TypeScript;
}

export type Means = Pick<Sources, "thorough" | "typescript">;

/** Thrown inside this file only, to leave a half-built program at once. */
class CompileFailed extends Error {
  readonly reason: CompileError;

  constructor(reason: CompileError) {
    super(reason.message);
    this.reason = reason;
  }
}

/** `program` and `untraced` are the reader's code in a Run, and `answer` in a Check. The rest is the course's own. */
type Role = "program" | "untraced" | "answer" | "model" | "support";

const PROBES: Record<Role, Probes> = {
  program: "all",
  untraced: "lines",
  answer: "all",
  model: "causes",
  support: "causes",
};

class NeedsFullCompiler extends Error {}

const UNREAD = "This code could not be read. Run it to find out why.";
const TOO_DEEP = "The code is nested too deeply to compile.";

/** The course's own code is the same at every Check. */
const courseModules = new Map<string, Module>();

/** Each replacement keeps the length, so offsets still fit the reader's text. */
export function normalise(source: string): string {
  return source
    .replace(/\r(?!\n)/g, "\n")
    .replace(/^\uFEFF?#!/, (mark) => "//".padStart(mark.length));
}

export function eraseTypes(
  source: string,
  { thorough, typescript }: Means,
): { javascript: JavaScript; quick: boolean } {
  let complaint: SourceError | undefined;
  try {
    const javascript = eraseTypesQuickly(source);
    if (javascript) return { javascript, quick: true };
  } catch (error) {
    complaint = error instanceof SourceError ? error : undefined;
    // TypeScript reads a zero-width space as a space, but the reader should know that it is there.
    if (complaint && describeInvisible(codeOnly(source))) throw complaint;
    if (!typescript && !thorough) {
      throw new CompileFailed(
        complaint
          ? { ...explainSyntaxError(source, complaint), unconfirmed: "rejected" }
          : { message: UNREAD, unconfirmed: "crashed" },
      );
    }
  }
  if (!typescript) throw new NeedsFullCompiler();
  try {
    return { javascript: eraseTypesFully(typescript, source), quick: false };
  } catch (error) {
    // The reader may have seen the small compiler's words already.
    throw complaint ?? error;
  }
}

/** `import x = require(…)` and `export =` compile to the two CommonJS names. */
export function moduleHead(scope: string): string {
  return `(async function(${scope},require,module){"use strict";`;
}

function compileModule(
  source: string,
  role: Role,
  canImport: (specifier: string) => boolean,
  means: Means,
): Module {
  const { javascript, quick } = eraseTypes(source, means);
  const isReaders = PROBES[role] !== "causes";
  rejectFences(javascript);

  let scope = PROBE_PREFIX;
  while (source.includes(scope)) scope += "$";
  const edits = new Edits(javascript.code);
  const scopes = new Scopes(javascript.tree);
  const context: ProbeContext = {
    javascript,
    edits,
    scopes,
    regions: new Regions(scopes),
    places: { sites: [], works: [], slips: [], rewrites: {} },
    quotes: {},
    held: new Map(),
    spelling: new Spelling(javascript),
    scope,
    frame: `${scope}f`,
  };

  if (quick) declareParameterProperties(javascript, edits);
  if (role === "answer" || role === "model") probeTryOut(context);
  addProbes(context, PROBES[role]);
  const { prologue, imports } = rewriteModuleSyntax(javascript, edits, scope);
  const unknown = imports.find(({ specifier, dynamic }) => !dynamic && !canImport(specifier));
  if (unknown)
    throw new CompileFailed({
      message: cannotImport(unknown.specifier),
      line: lineAt(source, unknown.offset),
    });

  const [open, close] = activation(context, { carrying: false, pauses: true });
  const head = `${moduleHead(scope)}${open}${prologue}`;
  const { text, changes } = edits.apply();
  return {
    code: `${head}${text}\n${close}})`,
    undo: isReaders
      ? changes.map(({ start, end, text }) => ({
          start: start + head.length,
          end: end + head.length,
          text,
        }))
      : [],
    lines: javascript.positions.lines(),
    ...context.places,
    quotes: context.quotes,
    pasted: isReaders ? pastedNames(source) : {},
    isEmpty: javascript.tree.body.every(
      ({ type }) => type === "ImportDeclaration" || type === "EmptyStatement",
    ),
    imports: imports.map(({ specifier }) => specifier),
  };
}

/** Compiles the reader's code with what it imports. Gives `undefined` if that needs the full compiler. */
export function compile({
  source,
  check,
  fakes,
  untraced,
  ...means
}: Sources): Compiled | undefined {
  const fakeSources = new Map(Object.entries(fakes).map(([name, text]) => [FAKES + name, text]));
  const compiledFakes: Record<string, Module> = {};

  function build(text: string, role: Role): Module {
    const canImport = (specifier: string): boolean =>
      specifier === LIBRARY ||
      fakeSources.has(specifier) ||
      (role === "support" && specifier === CHECK_HELPERS);
    const normalised = normalise(text);
    let module: Module;
    try {
      const isOurs = role === "model" || role === "support";
      module =
        (isOurs && courseModules.get(text)) || compileModule(normalised, role, canImport, means);
      if (isOurs) courseModules.set(text, module);
    } catch (error) {
      throw error instanceof SourceError
        ? new CompileFailed(explainSyntaxError(normalised, error))
        : error;
    }
    // A fake is listed after those it imports, which is the order they must run in.
    for (const specifier of module.imports) {
      const fake = fakeSources.get(specifier);
      if (fake !== undefined) compiledFakes[specifier] ??= build(fake, "support");
    }
    return module;
  }

  function buildCheck(packed: string): CompiledCheck {
    const { script, model, rules } = unpackCheck(packed);
    return {
      script: build(script, "support"),
      model: build(model, "model"),
      ruleIds: rules.map(({ id }) => id),
    };
  }

  try {
    const main = build(source, check !== undefined ? "answer" : untraced ? "untraced" : "program");
    return {
      program: {
        main,
        untraced,
        check: check === undefined ? undefined : buildCheck(check),
        fakes: compiledFakes,
      },
    };
  } catch (error) {
    if (error instanceof NeedsFullCompiler) return undefined;
    if (error instanceof CompileFailed) return { error: error.reason };
    if (/call stack|recursion|stack space/i.test(String(error)))
      return { error: { message: TOO_DEEP } };
    return {
      error: {
        message: `The compiler failed on this code, which may be no fault of yours. (${String(error)})`,
      },
    };
  }
}
