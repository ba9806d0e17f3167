import { isObject } from "./trace/preview.ts";

/** The name that the reader's code has in a stack trace. */
export const READER_FILE = "reader-code.js";

const FRAME = /reader-code\.js:(\d+):\d+\)?$/gm;

let sourceLines: number[] = [];
let lastThrow: { value: unknown; line: number } | undefined;

export function useLineTable(lines: number[]): void {
  sourceLines = lines;
}

/** Notes a `throw`, since only Errors remember where they came from. */
export function throwing<Value>(line: number, value: Value): Value {
  if (!lastThrow || lastThrow.value !== value || !isObject(value)) lastThrow = { value, line };
  return value;
}

/** The innermost of the reader's own lines that an error passed through. */
export function lineOf(error: unknown): number | undefined {
  const stack = error instanceof Error ? error.stack : undefined;
  const frames = typeof stack === "string" ? Array.from(stack.matchAll(FRAME)) : [];
  const line = frames.map(([, generated]) => sourceLines[Number(generated) - 1]).find(Boolean);
  return line ?? (lastThrow && Object.is(lastThrow.value, error) ? lastThrow.line : undefined);
}
