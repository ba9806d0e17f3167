import { format, inspect, type InspectOptions } from "node-inspect-extracted";
import { LIMITS } from "../../protocol/limits.ts";
import { joinValues } from "../../protocol/right-to-left.ts";
import { define } from "../../runtime-core/patch.ts";
import { lineOf } from "../stack.ts";

/** Cuts text at a limit, and says that it did. */
export function clip(text: string, limit: number = LIMITS.valueCharacters): string {
  if (text.length <= limit) return text;
  const rest = (text.length - limit).toLocaleString("en");
  return `${text.slice(0, limit).toWellFormed()}… (cut: ${rest} more characters)`;
}

export function formatValue(value: unknown, options?: InspectOptions): string {
  return clip(inspect(value, options));
}

/** The arguments of one console call, as Node joins them. */
export function formatLine(args: unknown[]): string {
  const [first] = args;
  const hasSpecifiers = typeof first === "string" && args.length > 1 && /%[sdifjoOc%]/.test(first);
  if (hasSpecifiers) return clip(format(...args));
  return clip(joinValues(args.map((value) => clip(format(value)))), LIMITS.lineCharacters);
}

/** Makes an Error print with the reader's line, not a stack full of the runtime's. */
export function tidyPrintedErrors(): void {
  const tidied = new WeakMap<Error, Error>();
  define(Error.prototype, inspect.custom, function (this: Error): Error {
    // One copy for each error, so that a cycle through it is still seen as one.
    const copy =
      tidied.get(this) ??
      (Object.setPrototypeOf(new Error(), Object.getPrototypeOf(this) as object) as Error);
    tidied.set(this, copy);
    for (const key of Reflect.ownKeys(copy)) Reflect.deleteProperty(copy, key);
    for (const key of Reflect.ownKeys(this)) {
      Object.defineProperty(copy, key, {
        ...Object.getOwnPropertyDescriptor(this, key),
        configurable: true,
      });
    }
    // DOMException keeps these behind getters that refuse a copy.
    for (const key of this instanceof DOMException ? (["name", "message", "code"] as const) : []) {
      define(copy, key, Reflect.get(this, key));
    }
    const line = lineOf(this);
    const heading = Error.prototype.toString.call(this);
    define(copy, "stack", line ? `${heading}\n    at line ${line}` : heading);
    define(copy, inspect.custom, undefined);
    return copy;
  });
}
