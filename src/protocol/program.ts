import type { Method } from "./methods.ts";
import type { Search } from "./search.ts";

/** Offsets into the source, exactly as it was given to the compiler. */
export interface Span {
  start: number;
  end: number;
}

/** A place in the source where a default may be evaluated. */
export interface Site {
  /** The method or operator; absent for `slot[name](…)`, which only the run can name. */
  method?: Method;
  line: number;
  /** From the method's name to its closing bracket, or the operator's whole expression. */
  call: Span;
  /** What the method is called on, or the operator's left side. */
  receiver: Span;
  /** The receiver's text when it is a name or a path, such as `this.token`. */
  receiverName?: string;
  fallback: Span;
  /** The variable or property from which a fallback with no work of its own takes its value. */
  earlier?: Span;
  /** Whether evaluating the argument always involves work. For a factory, making it is no work. */
  works?: boolean;
  /** Whether a factory's own expression is a call, which runs before the method does. */
  makesFactory?: boolean;
  /** A `||` that a function returns: with `true` or `false` on its left, it is only a test. */
  mayBeTest?: boolean;
  /** The slip that it is, should its left side be an Option, or its result be lost. */
  slip?: number;
}

/** What an activation keeps a receiver under: the number of its site, or a name if it has none. */
export type Holder = number | string;

/** An initialiser, an assigned value or an argument that does work, and whose value may end up as a fallback. */
export interface WorkSite extends Span {
  line: number;
  /** Whether the code names the value only once, so that no later line could have read it. */
  namedOnce: boolean;
  isArgument?: boolean;
}

export type SlipKind = "condition" | "before-operator" | "dropped" | "lost-push";

/** A place where the run may prove a common mistake. */
export interface SlipSite extends Span {
  kind: SlipKind;
  line: number;
  /** The operator, the dropped method, or the method that changed the value. */
  word: string;
  /** The Option's text, when it is a name or a path. */
  name?: string;
  /** Whether it is proved without more evidence: by a Some too, by a skipped callback, or by a change to the result itself. */
  certain?: boolean;
}

export interface Replacement extends Span {
  text: string;
}

/** How to make one site's fallback lazy. `method` is the name to replace with its lazy twin. */
export interface LazyRewrite {
  method?: Span;
  replacements: Replacement[];
}

/** Why the lab will not make a fallback lazy itself. Each calls for a different fix by hand. */
export type Hindrance =
  /** The work has an `await` or a `yield`, which an arrow function would cut off. */
  | { kind: "awaits" | "yields" }
  /** The work has an assignment, which TypeScript would no longer count on. */
  | { kind: "assigns" }
  /** The work may change the Option that it is a fallback for. */
  | { kind: "uses-receiver" }
  /** Inside an arrow function, TypeScript would forget what it knows of this name or path. */
  | { kind: "narrowed"; path: string }
  /** The work is an argument to one of the file's own functions. */
  | { kind: "argument" }
  /** The call is lazy already, and the work went into making its callback. */
  | { kind: "makes-callback" }
  /** The work is done above the call, and to move it might change the program. */
  | { kind: "early" }
  /** The work is fed by this variable, whose own work would stay eager. */
  | { kind: "fed"; name: string }
  /** The call is written in a way that the rewrite does not handle. */
  | { kind: "unusual" };

export type RewritePlan = LazyRewrite | Hindrance;

/** The places in the source that a run's events refer to, each by its index. */
export interface Places {
  sites: Site[];
  works: WorkSite[];
  slips: SlipSite[];
  /** By site, for a method whose fallback may do work. */
  rewrites: Record<number, RewritePlan>;
}

export const NO_PLACES: Places = { sites: [], works: [], slips: [], rewrites: {} };

/** One compiled file. */
export interface Module extends Places {
  /** The text of an async function that takes the runtime's `ModuleScope`. */
  code: string;
  /** For each line of `code`, its line in the source. */
  lines: number[];
  /** For each probe that an engine may quote in an error, such as `hold_3`, the code it stands for. */
  quotes: Record<string, string>;
  /** The replacements that take the probes out of `code` again, in order. */
  undo: Replacement[];
  /** For a name that the source suggests came from a paste, what to say if it is not defined. */
  pasted: Record<string, string>;
  imports: string[];
  /** Whether it has nothing but comments and imports. */
  isEmpty: boolean;
}

export interface CompiledCheck {
  script: Module;
  model: Module;
  /** As task.md has them. */
  ruleIds: string[];
  /** Present when the run is to find a cause, and not to judge. */
  search?: Search;
}

/** Everything the runtime needs for one run. */
export interface Program {
  main: Module;
  /** Whether `main` has no trace, so that the library's methods need no wrappers either. */
  untraced?: boolean;
  /** Fake services, by import specifier. */
  fakes: Record<string, Module>;
  /** Present when the run is a check. */
  check?: CompiledCheck;
}

/** Why source could not be compiled, in words for the reader. */
export interface CompileError {
  message: string;
  line?: number;
  /** Set when only the small compiler has tried: it `rejected` the code, or `crashed` on it. */
  unconfirmed?: "rejected" | "crashed";
}

export type Compiled = { program: Program } | { error: CompileError };
