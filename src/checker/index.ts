// What a lesson's check.ts imports, as "option-defaults/check". docs/checks.md explains it.
import { codeOf, Described } from "./values.ts";

/** Plain words, in which backticks mark code. A function is called just before its step runs. */
export type Words = string | (() => string);

/** One numbered line of a story. */
export interface Step {
  words: Words;
  run(): unknown;
  /** What its value is compared as. Without it, only an error and the calls of spies are. */
  gives?: "result" | "state";
  /** The step is left out wherever this is false. */
  when?(): boolean;
}

export interface AnyOrder {
  operations: Step[];
  upTo: number;
}

export interface Tools {
  /** Names an input, which the story then states before its first step. */
  given<Value>(name: string, value: Value): Value;
  /** Tells the reader something else about the case before its first step. */
  suppose(words: string): void;
  /** A function whose calls are compared. `words` tells a call, in place of "calls `name(…)`". */
  spy<Args extends unknown[], Result>(
    name: string,
    body: (...args: Args) => Result,
    words?: (...args: Args) => string,
  ): (...args: Args) => Result;
  /** A step that runs at once, to make what the later steps use. */
  make<Made>(words: string, run: () => Made): Made;
}

/** One story. It runs once on the solution and once on the answer, and must keep no state of its own. */
export type Case<Answer> = (answer: Answer, tools: Tools) => Step[] | [...Step[], AnyOrder];

export type Aspect = "result" | "calls" | "state";

export interface RuleCheck<Answer> {
  /** What the rule is about. Other differences in its cases are left to other rules. */
  judges?: Aspect[];
  cases: Case<Answer>[];
  /** Other rules whose cases its words also cover. It gets no tick while what it judges goes wrong there. */
  alsoIn?: string[];
}

export interface Check<Answer = Record<string, unknown>> {
  /** What an answer must export. */
  exports: (keyof Answer & string)[];
  /** By the ids of the rules in task.md, in the same order. */
  rules: Record<string, RuleCheck<Answer>>;
  /** Whether pending work runs after each step, and a step's promise is awaited. */
  async?: boolean;
  /** Spies that an answer may call less often than the solution does. */
  optional?: string[];
  /** Words an error, where the task leaves its exact text open. */
  describeError?(error: unknown): string | undefined;
}

export function check<Answer>(definition: Check<Answer>): Check<Answer> {
  return definition;
}

/** A template tag for words that are code. Each value is written out: code`add(${"tea"})`. */
export function code(parts: TemplateStringsArray, ...values: unknown[]): string {
  const written = parts.map((part, index) => (index ? codeOf(values[index - 1]) : "") + part);
  return `\`${written.join("")}\``;
}

/** A step whose value is compared. */
export function step(words: Words, run: () => unknown, when?: () => boolean): Step {
  return { words, run, when, gives: "result" };
}

/** A step that is one call, told with its real arguments. */
export function call<Args extends unknown[]>(
  name: string,
  callee: (...args: Args) => unknown,
  ...args: Args
): Step {
  return step(
    () => `\`${name}(${args.map(codeOf).join(", ")})\``,
    () => callee(...args),
  );
}

/** A step whose value does not matter, or something that happens to the answer. */
export function act(words: Words, run: () => unknown, when?: () => boolean): Step {
  return { words, run, when };
}

/** A step that looks at what earlier steps have left behind. */
export function look(words: Words, run: () => unknown, when?: () => boolean): Step {
  return { words, run, when, gives: "state" };
}

/** Ends a case with every sequence of up to `upTo` of these steps, and with some longer ones. */
export function anyOrder(upTo: number, operations: Step[]): AnyOrder {
  return { operations, upTo };
}

/** A step's value in words, for what cannot be written out, such as "the very same object". */
export function described(words: string): Described {
  return new Described(words);
}

export interface Pending<Value> {
  promise: Promise<Value>;
  resolve(value: Value): void;
  reject(error: Error): void;
}

/** A promise that a later step settles. */
export function pending<Value>(): Pending<Value> {
  const made = {} as Pending<Value>;
  made.promise = new Promise((resolve, reject) => Object.assign(made, { resolve, reject }));
  return made;
}

/** Something for each way of choosing one item from every list. */
export function every<const Lists extends Record<string, readonly unknown[]>, Made>(
  lists: Lists,
  make: (choice: { [Name in keyof Lists]: Lists[Name][number] }) => Made,
): Made[] {
  const choices = Object.entries(lists).reduce<object[]>(
    (chosen, [name, items]) =>
      chosen.flatMap((choice) => items.map((item) => ({ ...choice, [name]: item }))),
    [{}],
  );
  return choices.map((choice) => make(choice as never));
}

/** Every list of these items up to a length, shortest first. */
export function lists<Item>(items: readonly Item[], upTo: number): Item[][] {
  if (upTo === 0) return [[]];
  const shorter = lists(items, upTo - 1);
  const longest = shorter.filter(({ length }) => length === upTo - 1);
  return [...shorter, ...longest.flatMap((list) => items.map((item) => [...list, item]))];
}
