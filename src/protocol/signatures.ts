import { PROBE_PREFIX } from "./specifiers.ts";

// A function that takes followed arguments ends with a comment that says so. A caller has only the
// function itself to go by, and its text is the one thing about it that no program can change.

export const SIGNATURE_START = `/*${PROBE_PREFIX} `;
export const SIGNATURE_END = "*/}";

/** In place of a function's number, for a class that has no constructor of its own. */
export const INHERITS = -1;

/** A function's number, and the positions of its followed parameters. */
export type Signature = [callee: number, positions: number[]];

/** Goes just before the function's closing brace. */
export function signatureComment(...signature: Signature): string {
  return `${SIGNATURE_START}${JSON.stringify(signature)}*/`;
}
