import type { Replacement } from "../report/types.ts";

/** The one replacement that turns a text into another, and touches as little as it can. */
export function differenceOf(before: string, after: string): Replacement {
  const most = Math.min(before.length, after.length);
  let start = 0;
  while (start < most && before[start] === after[start]) start++;
  let kept = 0;
  while (kept < most - start && before.at(-1 - kept) === after.at(-1 - kept)) kept++;
  // Never between the two halves of one character.
  if (/[\uD800-\uDBFF]/.test(before[start - 1] ?? "")) start--;
  if (kept > 0 && /[\uDC00-\uDFFF]/.test(before.at(-kept) ?? "")) kept--;
  return { start, end: before.length - kept, text: after.slice(start, after.length - kept) };
}
