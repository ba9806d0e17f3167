import type { Failure } from "../../report/types.ts";

export const STALE_NOTE = "From before your edit";

/** Whether a failure is of the kind that code passes through on its way to being finished. */
export function looksHalfTyped({ cause, message }: Failure): boolean {
  return cause === "syntax" || (cause === "threw" && /^(Reference|Type)Error\b/.test(message));
}

export function halfTypedNote({ line, message }: Failure): string {
  const place = line === undefined ? "" : `Line ${line}: `;
  return `${STALE_NOTE}. ${place}${message.replaceAll("`", "")}`;
}
