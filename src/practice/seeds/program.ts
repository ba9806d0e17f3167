// A practice program as data. `source.ts` writes it out, and `imagine.ts` acts it out.
import type { Method } from "../../protocol/methods.ts";

export type Value = string | number;

/** The nouns of a program: a slot, and a function that logs as it makes a value for it. */
export interface Theme {
  slot: string;
  /** The object that an operator looks in, under the slot's name. */
  owner: string;
  /** The variable that holds a result made ahead of time. */
  early: string;
  helper: string;
  parameter: string;
  /** What the helper logs before its argument. */
  verb: string;
  /** Four, so that no two calls or constants of a program give the same value. */
  inputs: Value[];
  /** The helper's result: as it is written, and as it is worked out. */
  returns: { code: string; of(input: Value): Value };
  /** A falsy value that makes sense for this noun. */
  falsy?: Value;
}

/** `order.tip ?? toPence(2)` */
export interface Operation {
  kind: "operation";
  operator: "??" | "??=" | "||";
  input: Value;
}

export type Fallback =
  | { kind: "constant"; value: Value }
  | { kind: "call"; input: Value }
  | { kind: "early" }
  | Operation;

/** One method call of a chain. A lazy method's fallback is written inside an arrow. */
export interface Link {
  method: Method;
  fallback: Fallback;
}

export type Statement =
  | { kind: "owner"; value: Value | undefined }
  | { kind: "early"; input: Value }
  /** With links, the slot's name goes to the result of the chain. */
  | { kind: "slot"; value: Value | undefined; links: Link[] }
  | { kind: "slot-from-owner" }
  | { kind: "use"; links: Link[]; printed: boolean }
  | { kind: "print-slot" }
  | Operation;

export interface PracticeProgram {
  theme: Theme;
  statements: Statement[];
}

export function linksOf(statements: Statement[]): Link[] {
  return statements.flatMap((statement) => ("links" in statement ? statement.links : []));
}
