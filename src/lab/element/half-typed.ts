import type { Failure } from "../../report/types.ts";

/** Whether a failure is of the kind that code passes through on its way to being finished. */
export function looksHalfTyped({ cause, message }: Failure): boolean {
  return cause === "syntax" || (cause === "threw" && /^(Reference|Type)Error\b/.test(message));
}

/** The failure as plain text, for a quiet note or a screen reader. */
export function inBrief({ line, message }: Pick<Failure, "line" | "message">): string {
  const place = line === undefined ? "" : `Line ${line}: `;
  return `${place}${message.replaceAll("`", "")}`;
}
