import type { Findings } from "./examine.ts";

export const RELOADED =
  "The course was updated, so this page reloaded. Your work is as you left it.";
const UPDATED = "The course has been updated, so this page needs a reload.";
const UNSAVED_WORK =
  "That keeps the code in its editors, but this browser is not saving the rest of your work.";
const UNREACHABLE = "The site cannot be reached: check your connection.";

function causeOf({ isReachable, isUpdated, refusal }: Findings): string {
  if (!isReachable) return UNREACHABLE;
  if (isUpdated) return "The course has been updated since this page was fetched.";
  if (!refusal) return "The connection may have dropped, or something may be blocking files.";
  const file = new URL(refusal.url).pathname;
  return `Your connection works, but the site answers ${refusal.status} for ${file}. An update may be under way.`;
}

/** @param files the addresses of the page's own script or styles */
export function describeMissing(files: string[], findings: Findings): string {
  const parts = [
    files.some((file) => !file.endsWith(".css")) && "script",
    files.some((file) => file.endsWith(".css")) && "styles",
  ];
  return `This page’s ${parts.filter(Boolean).join(" and ")} did not load. ${causeOf(findings)}`;
}

export function describeUpdate({ isReachable }: Findings, hasUnsavedWork: boolean): string {
  if (!isReachable) return `${UPDATED} ${UNREACHABLE}`;
  return hasUnsavedWork ? `${UPDATED} ${UNSAVED_WORK}` : UPDATED;
}
