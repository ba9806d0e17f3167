import { isObject, peek } from "../tracer/preview.ts";

/** The name that the reader's code has in a stack trace. */
export const READER_FILE = "reader-code.js";

let readerFile = READER_FILE;
let sourceLines: number[] = [];
let lastThrow: { value: unknown; line: number; latestLine: number } | undefined;

export function nameReaderFile(name: string): void {
  readerFile = name;
}

export function useLineTable(lines: number[]): void {
  sourceLines = lines;
}

/** Notes a `throw`, since only Errors remember where they came from. */
export function throwing<Value>(line: number, value: Value): Value {
  if (!lastThrow || lastThrow.value !== value || !isObject(value))
    lastThrow = { value, line, latestLine: line };
  lastThrow.latestLine = line;
  return value;
}

/** The line of the latest `throw`, if it threw this. */
export function latestThrowOf(error: unknown): number | undefined {
  return lastThrow && Object.is(lastThrow.value, error) ? lastThrow.latestLine : undefined;
}

/** Firefox and WebKit begin a stack inside the constructors of an Error's subclasses. */
function isOwnConstructor(frame: string, error: Error): boolean {
  for (
    let owner = Object.getPrototypeOf(error) as object | null;
    owner;
    owner = Object.getPrototypeOf(owner) as object | null
  ) {
    const made = peek(owner, "constructor");
    if (isObject(made) && frame.startsWith(`${String(peek(made, "name"))}@`)) return true;
  }
  return false;
}

function sourceLinesOf(error: Error): (number | undefined)[] {
  const { stack } = error;
  return (typeof stack === "string" ? stack.split("\n") : [])
    .filter((frame) => frame.includes(`${readerFile}:`) && !isOwnConstructor(frame, error))
    .map((frame) => sourceLines[Number(/:(\d+):\d+\)?$/.exec(frame)?.[1]) - 1]);
}

/** The innermost of the reader's own lines that an error passed through. */
export function lineOf(error: unknown): number | undefined {
  const line = error instanceof Error ? sourceLinesOf(error).find(Boolean) : undefined;
  return line ?? (lastThrow && Object.is(lastThrow.value, error) ? lastThrow.line : undefined);
}
