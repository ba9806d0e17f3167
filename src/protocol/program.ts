/** Offsets into the source, exactly as it was given to the compiler. */
export interface Span {
  start: number;
  end: number;
}

/** A place in the source where a default may be evaluated. */
export interface Site {
  /** The method or operator; absent for `slot[name](…)`, which only the run can name. */
  method?: string;
  line: number;
  /** From the method's name to its closing bracket, or the operator's whole expression. */
  call: Span;
  /** What the method is called on, or the operator's left side. */
  receiver: Span;
  /** The receiver's text when it is a name or a path, such as `this.token`. */
  receiverName?: string;
  fallback: Span;
  /** Whether evaluating the fallback always involves a call, `new` or `await`. */
  costly: boolean;
  /** How an engine would name the callee in "… is not a function". */
  callee?: string;
}

/** One compiled file. */
export interface Module {
  /** The text of an async function that takes the runtime's `ModuleScope`. */
  code: string;
  /** For each line of `code`, its line in the source. */
  lines: number[];
  sites: Site[];
  imports: string[];
  /** Whether it has nothing but comments and imports. */
  isEmpty: boolean;
}

/** Everything the runtime needs for one run. */
export interface Program {
  main: Module;
  /** Fake services, by import specifier. */
  fakes: Record<string, Module>;
  /** An exercise's `check.ts`, when the run is a check. */
  check?: Module;
}

/** Why source could not be compiled, in words for the reader. */
export interface CompileError {
  message: string;
  line?: number;
}

export type Compiled = { program: Program } | { error: CompileError };
