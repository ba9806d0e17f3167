import { describeInvisible } from "../protocol/invisible.ts";
import type { Module } from "../protocol/program.ts";
import { LIBRARY } from "../protocol/specifiers.ts";
import { isStackOverflow } from "../protocol/stack-overflow.ts";
import { Option } from "../option/index.ts";
import { withBuiltIns } from "../runtime-core/built-ins.ts";
import { clip, formatValue } from "./console/format.ts";
import { lineOf } from "./stack.ts";

const AVAILABLE =
  "A lab runs in a worker with no page, files or network. It has the JavaScript language, " +
  `\`console\`, timers, promises and \`${LIBRARY}\`.`;

const ELSEWHERE =
  /^(?:document|window|localStorage|sessionStorage|alert|prompt|confirm|history|parent|top|HTML\w*|Image|Element|process|Buffer|__dirname|__filename|setImmediate|Deno|Bun)$/;

/** Whether one of Option's methods ran with no `this`. Firefox's words for that say nothing of it. */
function lostThis({ message, stack }: Error): boolean {
  if (
    /undefined \(reading '(?:#box|Option)'\)|private field.*undefined|evaluating 'this\.#box/.test(
      message,
    )
  )
    return true;
  const [, innermost = ""] = /^(#?\w+)@/.exec(stack ?? "") ?? [];
  return (
    /^can't convert undefined to object|this is undefined|evaluating 'this\./.test(message) &&
    Object.hasOwn(Option.prototype, innermost)
  );
}

const OTHER_LIBRARIES = /^(?:unwrapOrDefault|getOrElse|getOr|orElseGet|valueOr|okOr|okOrElse)$/;

let program: Pick<Module, "pasted" | "imports"> = { pasted: {}, imports: [] };

/** Advice depends on what the reader's source has in it. */
export function adviseOn(main: Module): void {
  program = main;
}

function aboutMissingName(name: string): string | undefined {
  if (["Some", "None", "Option"].includes(name)) {
    return `Add the import: \`import { None, Option, Some } from "${LIBRARY}";\``;
  }
  if (Object.hasOwn(program.pasted, name)) return program.pasted[name];
  if (/^print(?:ln|f)?$/.test(name)) return "To print, write `console.log(…)`.";
  return ELSEWHERE.test(name) ? AVAILABLE : describeInvisible(name);
}

function aboutMissingMethod(receiver: string, method: string): string | undefined {
  const camelCase = method.replace(/_(\w)/g, (_, letter: string) => letter.toUpperCase());
  if (receiver === "Option" && /^(?:Some|None)$/i.test(method)) {
    return "Import `Some` and `None`, and call them on their own: `Some(1)`, `None()`.";
  }
  if (receiver === "None")
    return `\`None\` is a function here. Call it: \`None().${camelCase}(…)\`.`;
  if (OTHER_LIBRARIES.test(camelCase)) {
    return `This Option has no \`${method}\`. For a default, use \`unwrapOr(value)\` or \`unwrapOrElse(() => value)\`; to insist on a value, \`expect("why")\`.`;
  }
  if (camelCase === "getOrInsertDefault")
    return "TypeScript has no `Default`. Write `getOrInsertWith(() => value)`.";
  if (!Object.hasOwn(Option.prototype, camelCase)) return describeInvisible(method);
  if (camelCase !== method)
    return `\`${method}\` is Rust's spelling. In TypeScript, write \`${camelCase}\`.`;
  // Without the library, the program's Option may be one of its own.
  if (!program.imports.includes(LIBRARY))
    return method === "getOrInsertWith"
      ? "On a Map, the lazy method is `getOrInsertComputed(key, () => value)`."
      : undefined;
  // Arrays, strings and promises have methods of some of these names, so those prove nothing.
  if (!/^(?:or|orElse|isSome|isNone|takeIf|andThen)$|^(?:unwrap|mapOr|getOrInsert)/.test(method))
    return undefined;
  return (
    `\`${method}\` is a method of Option, and \`${receiver}\` is not an Option. ` +
    (method === "getOrInsertWith"
      ? "On a Map it is `getOrInsertComputed(key, () => value)`, and an empty Option is `None()`, with parentheses."
      : "`None` needs its parentheses, as in `None()`; `unwrapOr` and `getOrInsert` give the value inside.")
  );
}

function adviceFor(error: Error): string | undefined {
  const { message } = error;
  const name = /^(\S+) is not defined$|^Can't find variable: (\S+)$/.exec(message);
  if (name) return aboutMissingName(name[1] ?? name[2] ?? "");
  const [, lazy] =
    /\.(unwrapOrElse|getOrInsertWith|getOrInsertComputed)\(.*\) is not a function(?! or its)/.exec(
      message,
    ) ?? [];
  if (lazy) {
    return (
      `The code calls what \`${lazy}\` returned, which is not a function. \`${lazy}\` calls its callback for you: ` +
      "given `make()` rather than `make`, it calls what `make` returned, and gives that result."
    );
  }
  const call = /^(.+?)\??\.([^\s.]+) is not a function(?! or its)/.exec(message);
  if (call) return aboutMissingMethod(call[1] ?? "", call[2] ?? "");
  if (lostThis(error)) {
    return "A method was passed on without its Option, so it lost `this`. Wrap the call: `() => slot.take()`.";
  }
  if (isStackOverflow(message)) {
    return "A function keeps calling itself. Endless recursion needs a case that returns without another call.";
  }
  return undefined;
}

/** An error or any thrown value on one line, as far as it has one. */
export function describeThrown(error: unknown): string {
  try {
    return clip(
      error instanceof Error
        ? Error.prototype.toString.call(error)
        : `Uncaught ${formatValue(error)}`,
    );
  } catch {
    return "Uncaught value that cannot be printed";
  }
}

/** What the reader is told about an error that ended their program. */
export function explain(error: unknown): { message: string; thrown?: string; line?: number } {
  return withBuiltIns(() => describeWithAdvice(error));
}

function describeWithAdvice(error: unknown): { message: string; thrown?: string; line?: number } {
  const description = describeThrown(error);
  try {
    const advice =
      error instanceof Error && description.length < 500 ? adviceFor(error) : undefined;
    const line = lineOf(error);
    if (!advice) return { message: description, line };
    return { message: `${description}\n${advice}`, thrown: description, line };
  } catch {
    // The error's own getters threw.
    return { message: description };
  }
}

/** The policy of the sandbox is what blocks the network. This only says so in plain words. */
export function refuseNetwork(name: string): never {
  throw new TypeError(`\`${name}\` is not available here. ${AVAILABLE}`);
}
