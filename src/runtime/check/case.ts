import { inspect } from "node-inspect-extracted";
import { emit } from "../channel.ts";
import { clip } from "../console/format.ts";
import { nextTask } from "../event-loop.ts";
import type { CaseMistake } from "../../protocol/events.ts";
import { describeThrown, explain } from "../explain.ts";
import { cause } from "../trace/cause.ts";
import { Inputs } from "./generate.ts";
import type { CaseHistory, SeenStep } from "./case-history.ts";
import { explainShape } from "./wrong-shape.ts";

/** The lesson's words for a known mistake. A function may look at what happened and pass. */
export type Why<Seen> = string | ((seen: Seen) => string | false | undefined);

export interface Spy<Args extends unknown[] = never, Result = unknown> {
  (...args: Args): Result;
  /** The arguments of each call so far. */
  readonly calls: unknown[][];
}

/** Ends a case. Not an Error, so that nothing mistakes it for one that the answer threw. */
export class Failed {
  readonly mistake: CaseMistake;

  constructor(mistake: CaseMistake) {
    this.mistake = mistake;
  }
}

/** A value as feedback shows it. */
export function show(value: unknown): string {
  return clip(
    typeof value === "string"
      ? JSON.stringify(value)
      : inspect(value, { depth: 4, breakLength: Infinity }),
    300,
  );
}

/** Two values are equal when they print alike in full, which sees inside an Option. */
function printAlike(a: unknown, b: unknown): boolean {
  const inFull = { depth: 20, sorted: true, maxArrayLength: null, maxStringLength: null };
  return inspect(a, inFull) === inspect(b, inFull);
}

function times(count: number): string {
  return ["once", "twice"][count - 1] ?? `${count} times`;
}

function sentence(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

function fail<Seen>(mistake: CaseMistake, why: Why<Seen> | undefined, seen: Seen): never {
  const explanation = (typeof why === "function" ? why(seen) : why) || mistake.explanation;
  throw new Failed({ ...mistake, explanation });
}

/** One try of one requirement: its inputs, its spies and its expectations. See docs/checks.md. */
export class Case<Answer> extends Inputs {
  /** Runs the reader's code again from the top, for state kept outside any function. */
  readonly reload: () => Promise<Answer>;
  readonly #history: CaseHistory;
  readonly #spyCalls: { name: string; step?: number; stepsBefore: number }[] = [];
  #valueWasRight = false;

  constructor(
    requirement: number,
    round: number,
    history: CaseHistory,
    reload: () => Promise<Answer>,
  ) {
    super(requirement, round);
    this.#history = history;
    this.reload = reload;
  }

  /** The defaults that the answer has evaluated in this case. For explaining, not for judging. */
  get steps(): readonly SeenStep[] {
    return this.#history.steps;
  }

  get logs(): readonly string[] {
    return this.#history.logs;
  }

  /** Describes the input. Call it before the answer, which may never return. */
  given(input: string | Record<string, unknown>): void {
    const describe = ([name, value]: [string, unknown]): string => `${name} = ${show(value)}`;
    emit({
      type: "given",
      input: clip(
        typeof input === "string" ? input : Object.entries(input).map(describe).join(", "),
      ),
    });
  }

  /** A function that counts its calls, and logs each so that it shows in the trace. */
  spy<Args extends unknown[], Result>(
    name: string,
    body: (...args: Args) => Result,
  ): Spy<Args, Result> {
    const calls: unknown[][] = [];
    const note = (args: Args): void => {
      calls.push(args);
      this.#spyCalls.push({ name, step: cause.origin?.id, stepsBefore: this.steps.length });
      console.log(`${name}(${args.map(show).join(", ")}) ran`);
    };
    const spy = function (this: unknown, ...args: Args): Result {
      note(args);
      return body.apply(this, args);
    };
    return Object.assign(Object.defineProperty(spy, "name", { value: name }), { calls });
  }

  equal<Value>(subject: string, actual: Value, expected: NoInfer<Value>, why?: Why<Value>): void {
    if (!printAlike(actual, expected)) {
      fail(
        {
          message: `${sentence(subject)} is not right.`,
          expected: show(expected),
          actual: show(actual),
          explanation: explainShape(actual, expected, printAlike),
        },
        why,
        actual,
      );
    }
    this.#valueWasRight = true;
  }

  /** For anything the other expectations cannot say, such as two things being one object. */
  ensure(holds: boolean, what: { expected: string; actual: string }, why?: string): void {
    if (!holds)
      fail(
        { message: `Expected ${what.expected}, but got ${what.actual}.`, ...what },
        why,
        undefined,
      );
  }

  ran(spy: Spy, count: number, why?: Why<number>): void {
    const { length } = spy.calls;
    if (length === count) return;
    const run = (runs: number): string => (runs === 0 ? "did not run" : `ran ${times(runs)}`);
    const expected = count === 0 ? "does not run" : `runs ${times(count)}`;
    fail(
      {
        message: `\`${spy.name}()\` ${run(length)}, and should ${count === 0 ? "not run" : `run ${times(count)}`}.`,
        expected: `${spy.name}() ${expected}`,
        actual: `${spy.name}() ${run(length)}`,
      },
      why,
      length,
    );
  }

  /** Expects no call past the first `needed`, and explains one by what the trace shows. */
  skipped(spy: Spy, although: string, needed = 0): void {
    const needless = this.#spyCalls.filter(({ name }) => name === spy.name)[needed];
    const opening = `${this.#valueWasRight ? "Right value, but " : ""}\`${spy.name}()\` ran${needed ? " again" : ""}`;
    this.ran(
      spy,
      needed,
      needless && `${opening} although ${although}. ${this.#history.explainEarlyCall(needless)}`,
    );
  }

  /** Expects exactly these calls, of all this case's spies, in this order. */
  order(spies: Spy[], why?: Why<string[]>): void {
    const names = this.#spyCalls.map(({ name }) => name);
    const list = (called: string[]): string =>
      clip(called.map((name) => `${name}()`).join(", then ") || "no calls", 300);
    const [expected, actual] = [list(spies.map(({ name }) => name)), list(names)];
    if (expected !== actual)
      fail(
        { message: "The calls are not the right ones, in the right order.", expected, actual },
        why,
        names,
      );
  }

  /** Expects a throw, and gives what was thrown. */
  throws(subject: string, action: () => unknown, why?: Why<unknown>): unknown {
    let result: unknown;
    try {
      result = action();
    } catch (error) {
      return error;
    }
    fail(
      {
        message: `${sentence(subject)} should throw.`,
        expected: "an exception",
        actual: show(result),
      },
      why,
      result,
    );
  }

  /** Expects a rejection, and gives its reason. */
  rejects(subject: string, promise: Promise<unknown>, why?: Why<unknown>): Promise<unknown> {
    return Promise.resolve(promise).then(
      (value) =>
        fail(
          {
            message: `${sentence(subject)} should reject.`,
            expected: "a rejection",
            actual: show(value),
          },
          why,
          value,
        ),
      (error: unknown) => error,
    );
  }

  /** Calls the answer, explaining a throw or rejection that a known mistake would cause. */
  attempt<Result>(action: () => Result, why: Why<string>): Result {
    const failWith = (error: unknown): never => {
      if (error instanceof Failed) throw error;
      fail(thrownMistake(error), why, describeThrown(error));
    };
    try {
      const result = action();
      return result instanceof Promise ? (result.catch(failWith) as Result) : result;
    } catch (error) {
      return failWith(error);
    }
  }

  /** Lets every promise callback that is ready run. */
  flush(): Promise<void> {
    return nextTask();
  }
}

export function thrownMistake(error: unknown): CaseMistake {
  const { message, line } = explain(error);
  return { message: `Your code threw ${message.replace(/^Uncaught /, "")}`, line };
}
