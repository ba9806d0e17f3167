// For each belief: where a run first goes against it, and how to say so. Backticks mark code.
import { fillsSlot, givesOption, isLazy, isOperator } from "../../protocol/methods.ts";
import type { Belief } from "../beliefs.ts";
import type { Call } from "./calls.ts";

/** Three clauses, none with its capital or full stop. */
export interface Account {
  line: number;
  /** The call at which stepping starts. */
  call: Call;
  situation: string;
  /** Follows "You may be expecting". */
  expectation: string;
  /** Follows "But", or stands alone. */
  outcome: string;
}

/** The stretch of the program that a trap is in. */
export interface Stretch {
  calls: Call[];
  /** The first match of a pattern in its code, for what the trace does not follow. */
  search(pattern: RegExp): { line: number; text: string; captured: string } | undefined;
}

type Teller = (stretch: Stretch) => Account | undefined;

const TURNS = ["first", "second", "third"];

function code(text: string | undefined): string {
  return `\`${text}\``;
}

function when({ turn }: Call): string {
  return turn ? `the ${TURNS[turn - 1]} time round, ` : "";
}

function receiver({ name }: Call): string {
  return name ? code(name) : "the chain";
}

function alreadyHolds(call: Call): string {
  const verb = call.name ? "holds" : "has";
  return `${when(call)}${receiver(call)} already ${verb} ${code(call.held)}`;
}

function isEmptyAndGives(call: Call): string {
  const { method, result } = call;
  return `${when(call)}${receiver(call)} is empty, so ${code(method)} returns ${code(result)}`;
}

/** The function call that a fallback makes, as in `load("a")`. A constant or a variable makes none. */
function workOf({ method, argument }: Call): string | undefined {
  if (isLazy(method) && /^\w+$/.test(argument)) return `${argument}()`;
  return /\b(?!Some\b)\w+\([^()]*\)/.exec(argument)?.[0];
}

/** How an argument that was not needed ended. */
function whatCameOf(call: Call): string {
  if (call.threw) return ", and it throws";
  return call.argument === workOf(call)
    ? `, and its result, ${code(call.fallback)}, is dropped`
    : "";
}

function isFull({ held }: Call): boolean {
  return held !== undefined;
}

function isEmptyVariable({ name, held }: Call): boolean {
  return name !== undefined && held === undefined;
}

/** An account of the first call that passes the test. */
function atFirst(
  test: (call: Call) => boolean,
  tell: (call: Call, stretch: Stretch) => Omit<Account, "line" | "call">,
): Teller {
  return (stretch) => {
    const call = stretch.calls.find(test);
    return call && { line: call.line, call, ...tell(call, stretch) };
  };
}

function leavesEmpty(test: (call: Call) => boolean): Teller {
  return atFirst(
    (call) => test(call) && isEmptyVariable(call),
    (call, { search }) => {
      const push = search(/\.unwrapOr\(\[\]\)\.(push\(.*\))/);
      const lostPush = push
        ? `, and ${code(push.captured)} adds to an array that nothing keeps`
        : "";
      return {
        situation: isEmptyAndGives(call),
        expectation: `${receiver(call)} to keep that ${push ? "array" : "value"}`,
        outcome: `the call stores nothing, so ${receiver(call)} is still \`None\`${lostPush}`,
      };
    },
  );
}

export const TELLERS: Record<Belief, Teller> = {
  "falsy-absent": atFirst(
    ({ held, argument }) => (held === "0" || held === '""') && argument !== held,
    (call) => ({
      situation: `${receiver(call)} holds ${code(call.held)}`,
      expectation: `${code(call.held)} to count as missing`,
      outcome: isOperator(call.method)
        ? `${code(call.method)} falls back only on \`null\` and \`undefined\`, so it keeps ${code(call.held)}`
        : `only \`None\` counts as empty, so ${code(call.method)} does not use its fallback`,
    }),
  ),

  "pipes-keep-zero": atFirst(
    ({ method }) => method === "||",
    (call) => ({
      situation: `${receiver(call)} is \`0\``,
      expectation: "`||` to keep it, as `??` would",
      outcome: `\`||\` falls back on every falsy value, so it gives ${code(call.result)}`,
    }),
  ),

  "unwrap-stores": leavesEmpty(({ method }) => method === "unwrapOr" || method === "unwrapOrElse"),
  "or-stores": leavesEmpty(({ method }) => method === "or"),
  "or-else-stores": leavesEmpty(({ method }) => method === "orElse"),

  "never-stores": atFirst(
    (call) => fillsSlot(call.method) && isEmptyVariable(call),
    (call) => ({
      situation: isEmptyAndGives(call),
      expectation: `${receiver(call)} to stay empty`,
      outcome: `the call also stores the value, so ${receiver(call)} is now ${code(`Some(${call.result})`)}`,
    }),
  ),

  "insert-keeps"({ calls, search }) {
    const insert = search(/(\w+)\.insert\(.*\)/);
    const call = calls.find(({ name }) => name === insert?.captured);
    if (!insert || !call) return undefined;
    return {
      line: insert.line,
      call,
      situation: `${receiver(call)} already has a value when ${code(insert.text)} runs`,
      expectation: "`insert` to keep the old value",
      outcome: `\`insert\` always stores its argument, so on line ${call.line} ${receiver(call)} holds ${code(call.held)}`,
    };
  },

  "take-keeps"({ calls, search }) {
    const take = search(/(\w+)\.take\(\)/);
    const call = calls.findLast((each) => each.name === take?.captured && !isFull(each));
    if (!take || !call) return undefined;
    return {
      line: take.line,
      call,
      situation: `${code(take.text)} returns what ${receiver(call)} holds`,
      expectation: "the value to stay there too",
      outcome: `\`take\` leaves \`None\` behind, so ${code(call.method)} on line ${call.line} then uses its fallback, ${code(call.fallback)}`,
    };
  },

  "stops-at-empty"({ calls }) {
    const call = calls.find(({ fellThrough }) => fellThrough);
    const next = calls.find(({ index }) => call && index === call.index + 1);
    if (!call || !next) return undefined;
    return {
      line: call.line,
      call,
      situation: `the first fallback, ${code(workOf(call) ?? call.argument)}, is \`None\` too`,
      expectation: "the chain to give up there",
      outcome: `the next ${code(next.method)} just sees an empty Option, so it tries its own fallback and gets ${code(next.fallback)}`,
    };
  },

  "skips-argument": atFirst(
    (call) => !isLazy(call.method) && isFull(call) && workOf(call) !== undefined,
    (call) => ({
      situation: alreadyHolds(call),
      expectation: `${code(call.method)} to skip its argument`,
      outcome: `JavaScript evaluates arguments before the call, so ${code(workOf(call))} still runs${whatCameOf(call)}`,
    }),
  ),

  "factory-runs": atFirst(
    (call) =>
      isLazy(call.method) && !isOperator(call.method) && isFull(call) && workOf(call) !== undefined,
    (call) => ({
      situation: alreadyHolds(call),
      expectation: "the callback to run anyway",
      outcome: `${code(call.method)} calls its callback only for an empty Option, so it skips ${code(workOf(call))}`,
    }),
  ),

  "arrow-defers"({ calls, search }) {
    const variableOf = ({ argument }: Call): string | undefined =>
      /^\(\) => (?:Some\()?(\w+)\)?$/.exec(argument)?.[1];
    const call = calls.find(variableOf);
    const early = call && search(new RegExp(`const ${variableOf(call)} = (.*);`));
    if (!call || !early) return undefined;
    return {
      line: early.line,
      call,
      situation: `${code(early.captured)} runs here, before ${code(call.method)} is called on line ${call.line}`,
      expectation: "the arrow function to delay it",
      outcome: `an arrow function delays only the code inside it, and ${code(call.argument)} just returns a finished result`,
    };
  },

  overwrites: atFirst(
    (call) => call.method === "getOrInsert" && isFull(call),
    (call) => ({
      situation: alreadyHolds(call),
      expectation: `\`getOrInsert\` to replace that with ${code(call.fallback)}`,
      outcome: "`getOrInsert` fills only an empty Option, so it keeps the old value and returns it",
    }),
  ),

  refreshes: atFirst(
    (call) => call.method === "getOrInsertWith" && isFull(call),
    (call) => ({
      situation: alreadyHolds(call),
      expectation: "the callback to make a fresh value",
      outcome:
        "`getOrInsertWith` calls its callback only for an empty Option, so it returns the stored value",
    }),
  ),

  "gives-copy": atFirst(
    ({ method, argument }) => !givesOption(method) && argument === "[]",
    (call, { search }) => ({
      situation: `${code(call.method)} returns the array ${code(call.result)}`,
      expectation: "that array to be a copy",
      outcome: `${receiver(call)} holds that very array, so ${code(search(/push\(.*\)/)?.text)} changes what is in the Option`,
    }),
  ),

  "remembers-failure"({ calls }) {
    const call = calls.find(({ threw }) => threw);
    const next = calls.find(({ index }) => call && index === call.index + 1);
    if (!call || !next) return undefined;
    return {
      line: call.line,
      call,
      situation: `${when(call)}the callback throws`,
      expectation: `${receiver(call)} to remember the failure`,
      outcome: `a callback that throws stores nothing. Next time, \`getOrInsertWith\` calls it again and gets ${code(next.result)}`,
    };
  },
};
