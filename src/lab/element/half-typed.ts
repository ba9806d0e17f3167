import type { Failure } from "../../report/types.ts";

/** Whether a failure is of the kind that code passes through on its way to being finished. */
export function looksHalfTyped({ cause, message }: Failure): boolean {
  return cause === "syntax" || (cause === "threw" && /\b(Reference|Type)Error\b/.test(message));
}

export function halfTypedNote({ line, message }: Failure): string {
  const place = line === undefined ? "The code" : `Line ${line}`;
  return `${place} looks unfinished. ${message.split("\n", 1).join("").replaceAll("`", "")}`;
}
