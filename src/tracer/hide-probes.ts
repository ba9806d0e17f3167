import type { Module } from "../protocol/program.ts";
import { PROBE_PREFIX } from "../protocol/specifiers.ts";
import { withBuiltIns } from "../runtime-core/built-ins.ts";
import { isObject, peek } from "./preview.ts";

const PROBE_CALL = new RegExp(
  `[$]${PROBE_PREFIX.slice(1)}[$]*f?[.](\\w+)[(][.]{3}[)]([?][.])?`,
  "g",
);

/** V8 and SpiderMonkey describe an expression, with `(...)` for the arguments of a call. */
function withoutProbeCalls(message: string, { quotes }: Module): string {
  return message.replace(PROBE_CALL, (_, probe: string, link = "") => {
    // The `?.` after this one is the probe's own.
    const after = probe.startsWith("holdChain") ? "." : (link as string);
    return (
      (Object.hasOwn(quotes, probe) ? quotes[probe] : "(intermediate value)") + (link ? after : "")
    );
  });
}

/** The longest stretch of a message around `at` that is also in the code, and where it is in each. */
function longestQuote(
  message: string,
  at: number,
  code: string,
): { from: number; to: number; shift: number } {
  let best = { from: at, to: at, shift: 0 };
  for (
    let found = code.indexOf(PROBE_PREFIX);
    found >= 0;
    found = code.indexOf(PROBE_PREFIX, found + 1)
  ) {
    const shift = found - at;
    let [from, to] = [at, at];
    while (from > 0 && message[from - 1] === code[from - 1 + shift]) from--;
    while (to < message.length && message[to] === code[to + shift]) to++;
    if (to - from > best.to - best.from) best = { from, to, shift };
  }
  return best;
}

/** WebKit quotes the text that ran, so each such quote has its probes taken out. */
function withoutProbeText(message: string, module: Module): string {
  const at = message.indexOf(PROBE_PREFIX);
  if (at < 0) return message;
  const { from, to, shift } = longestQuote(message, at, module.code);
  let quote = "";
  let copied = from + shift;
  for (const { start, end, text } of module.undo.filter(
    ({ start, end }) => end > from + shift && start < to + shift,
  )) {
    quote += module.code.slice(copied, Math.max(copied, start)) + text;
    copied = end;
  }
  quote += module.code.slice(copied, Math.max(copied, to + shift));
  return message.slice(0, from) + quote + withoutProbeText(message.slice(to), module);
}

/** Engines quote code in some messages, and should quote the reader's. */
export function hideProbes(error: unknown, module: Module): void {
  const message = isObject(error) && peek(error, "message");
  if (typeof message !== "string") return;
  withBuiltIns(() => {
    if (!message.includes(PROBE_PREFIX)) return;
    Reflect.set(
      error as object,
      "message",
      withoutProbeText(withoutProbeCalls(message, module), module),
    );
  });
}
