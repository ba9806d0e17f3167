import { Edits } from "./edits.ts";
import { explainSyntaxError, rejectFences } from "./syntax-errors.ts";
import { rewriteModuleSyntax } from "./module-syntax.ts";
import { lineAt } from "./positions.ts";
import type { ProbeContext } from "./probes/context.ts";
import { addProbes } from "./probes/index.ts";
import { activation } from "./probes/regions.ts";
import type { Compiled, CompileError, Module } from "../protocol/program.ts";
import { declareParameterProperties, eraseTypesQuickly } from "./small-compiler.ts";
import { SourceError } from "./source-error.ts";
import {
  cannotImport,
  CHECK_HELPERS,
  FAKES,
  LIBRARY,
  PROBE_PREFIX,
} from "../protocol/specifiers.ts";

export interface Sources {
  source: string;
  check?: string;
  /** The source of each fake service, by name. */
  fakes: Record<string, string>;
}

/** Thrown inside this file only, to leave a half-built program at once. */
class CompileFailed extends Error {
  readonly reason: CompileError;

  constructor(reason: CompileError) {
    super(reason.message);
    this.reason = reason;
  }
}

/** Each replacement keeps the length, so offsets still fit the reader's text. */
function normalise(source: string): string {
  return source
    .replace(/\r(?!\n)/g, "\n")
    .replace(/^\uFEFF?#!/, (mark) => "//".padStart(mark.length));
}

async function compileModule(
  source: string,
  { traced, canImport }: { traced: boolean; canImport: (specifier: string) => boolean },
): Promise<Module> {
  const quick = eraseTypesQuickly(source);
  const javascript = quick ?? (await import("./full-compiler.ts")).eraseTypesFully(source);
  rejectFences(javascript);

  let scope = PROBE_PREFIX;
  while (source.includes(scope)) scope += "$";
  const edits = new Edits(javascript.code);
  const context: ProbeContext = { javascript, edits, sites: [], scope, frame: `${scope}f` };

  if (quick) declareParameterProperties(quick, edits);
  addProbes(context, traced);
  const { prologue, imports } = rewriteModuleSyntax(javascript, edits, scope);
  const unknown = imports.find(({ specifier, dynamic }) => !dynamic && !canImport(specifier));
  if (unknown) {
    throw new CompileFailed({
      message: cannotImport(unknown.specifier),
      line: lineAt(source, unknown.offset),
    });
  }

  const [open, close] = activation(context, false);
  return {
    // `import x = require(…)` and `export =` compile to the two CommonJS names.
    code: `(async function(${scope},require,module){"use strict";${open}${prologue}${edits.toString()}\n${close}})`,
    lines: javascript.positions.lines(),
    sites: context.sites,
    isEmpty: javascript.tree.body.every(
      ({ type }) => type === "ImportDeclaration" || type === "EmptyStatement",
    ),
    imports: imports.map(({ specifier }) => specifier),
  };
}

/** Compiles the reader's code with what it imports. Rejects only if the full compiler will not load. */
export async function compile({ source, check, fakes }: Sources): Promise<Compiled> {
  const fakeSources = new Map(Object.entries(fakes).map(([name, text]) => [FAKES + name, text]));
  const compiledFakes: Record<string, Module> = {};

  async function build(text: string, traced: boolean): Promise<Module> {
    const canImport = (specifier: string): boolean =>
      specifier === LIBRARY ||
      fakeSources.has(specifier) ||
      (!traced && specifier === CHECK_HELPERS);
    const normalised = normalise(text);
    const module = await compileModule(normalised, { traced, canImport }).catch(
      (error: unknown) => {
        throw error instanceof SourceError
          ? new CompileFailed(explainSyntaxError(normalised, error))
          : error;
      },
    );
    // A fake is listed after those it imports, which is the order they must run in.
    for (const specifier of module.imports) {
      const fake = fakeSources.get(specifier);
      if (fake !== undefined) compiledFakes[specifier] ??= await build(fake, false);
    }
    return module;
  }

  try {
    const main = await build(source, true);
    return {
      program: {
        main,
        check: check === undefined ? undefined : await build(check, false),
        fakes: compiledFakes,
      },
    };
  } catch (error) {
    if (error instanceof CompileFailed) return { error: error.reason };
    if (error instanceof Error && /call stack|recursion|stack space/i.test(error.message)) {
      return { error: { message: "The code is nested too deeply to compile." } };
    }
    throw error;
  }
}
