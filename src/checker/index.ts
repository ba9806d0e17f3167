// What a lesson's check.ts imports, as "option-defaults/check". docs/checks.md explains it.

/** A line of code. With `when`, a sequence has it only where that expression is true. */
export type Line = string | { when: string; line: string };

/** A short program that uses the answer. A line with no closing semicolon has its value compared. */
export type Case = Line[];

export interface Sequences {
  setup: Line[];
  operations: Line[];
  /** Every sequence of up to this many operations is tried, and then some longer ones. */
  upTo: number;
}

/** Words for a failure. Every field but `say` is a condition on the shortest failing case. */
export interface Note {
  say: string;
  /** Matches every failing case: its lines up to the failure, " → " and what the last should do. */
  only?: RegExp;
  /** The lines before the one that went wrong, and that line. */
  after?: RegExp;
  line?: RegExp;
  /** A spy's call that was made and should not have been, and the reverse. Empty if there is none. */
  extra?: RegExp;
  missing?: RegExp;
  /** What the line did and should have done, as in "gives 3", "throws Error: no" or "is still waiting". Empty if it was right. */
  actual?: RegExp;
  expected?: RegExp;
}

export interface Check {
  /** What an answer must export. Lines use these names, and the library's `Some` and `None`. */
  exports: string[];
  /** By the title that the reader sees. */
  requirements: Record<string, (Case | Sequences)[]>;
  /** Whether pending work runs after each line, and a line's value is awaited. */
  async?: boolean;
  /** Spies that an answer may call less often than the model does. */
  optional?: string[];
  /** Words an error, where the task leaves its exact text open. */
  describeError?(error: unknown): string | undefined;
  /** By id. The first that fits is given. */
  notes?: Record<string, Note>;
}

export function check(definition: Check): Check {
  return definition;
}

/** The line that declares a function which logs each call, such as `spy("load(path: string)", "return 1;")`. */
export function spy(signature: string, ...body: string[]): string {
  const [, name = "", parameters = ""] = /^(\w+)\((.*)\)$/.exec(signature) ?? [];
  const logged = [
    JSON.stringify(name),
    ...parameters.split(", ").flatMap((it) => /^\w+/.exec(it) ?? []),
  ];
  const lines = [`console.log(${logged.join(", ")});`, ...body].join("\n").replace(/^/gm, "  ");
  return `const ${name} = (${parameters}) => {\n${lines}\n};`;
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

/** The note for an answer that fails only on the falsy values that `only` finds. */
export function falsy(only: RegExp, values: string): Note {
  return {
    only,
    say: `It goes wrong only for ${values}. Such a value is falsy, but it is still a value: ask whether there is one, not what it is.`,
  };
}
