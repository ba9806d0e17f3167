// A deployment removes the files that older pages ask for, and such a page may be in an open tab,
// in the browser's cache, or prefetched. This reloads it, once. The build puts it in the head of
// every page, since the page's own script and styles may be what is missing.
import { heldInHistory, holdInHistory } from "../../lab/element/history-state.ts";
import { MISSING_FILE } from "../../page/missing-file.ts";
import { MAY_RELOAD, reloadPage } from "../../page/reload.ts";
import { carryEarlyTyping } from "./early-typing.ts";
import { examineSite, type Findings, ownDeployment } from "./examine.ts";
import { showNotice } from "./notice.ts";
import { describeMissing, describeUpdate, RELOADED } from "./wording.ts";

/** In the history entry, which outlasts a reload even where storage is blocked. */
const RELOADED_FROM = "reloaded from";

/** The deployment that this page replaced, if it is here because that one reloaded by itself. */
const reloadedFrom = heldInHistory(RELOADED_FROM);
holdInHistory(RELOADED_FROM, undefined);

/** Addresses of the script and styles that the page's HTML names, and that did not load. */
const missing = new Set<string>();
const parsed = new Promise((resolve) => addEventListener("DOMContentLoaded", resolve));
let isLeaving = false;
let recovering: Promise<void> | undefined;

/** A page that has been working may hold work that is saved nowhere. */
function hasUnsavedWork(): boolean {
  return !dispatchEvent(new Event(MAY_RELOAD, { cancelable: true }));
}

function mayReloadUnasked({ isReachable }: Findings): boolean {
  // The first reload did not help, and a second could become a loop.
  if (reloadedFrom !== undefined) return false;
  if (missing.size === 0) return !hasUnsavedWork();
  // This needs nothing stored, so it holds even if the history entry could not be written.
  const [arrival] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  // A reload would also cancel a link that the reader has just followed.
  return isReachable && arrival?.type !== "reload" && !isLeaving;
}

function offerReload(findings: Findings): void {
  if (missing.size > 0) {
    showNotice(describeMissing([...missing], findings), { "Try again": reloadAsAsked });
  } else {
    showNotice(describeUpdate(findings, hasUnsavedWork()), { Reload: reloadAsAsked });
  }
}

/** With the site out of reach, a reload would swap the lesson for the browser's error page. */
async function reloadAsAsked(): Promise<void> {
  const findings = await examineSite([...missing]);
  if (findings.isReachable) reloadPage();
  else offerReload(findings);
}

async function recover(): Promise<void> {
  await parsed;
  const findings = await examineSite([...missing]);
  // Whatever asked for a later file reports the failure itself, and can try again.
  if (missing.size === 0 && !findings.isUpdated) return;
  if (!mayReloadUnasked(findings)) return offerReload(findings);
  holdInHistory(RELOADED_FROM, ownDeployment());
  reloadPage();
}

/** Several files fail together; one look at the site answers for all of them. */
function onMissingFile(): void {
  recovering ??= recover().finally(() => (recovering = undefined));
}

function onLoadError({ target }: Event): void {
  const isScreenStyle =
    target instanceof HTMLLinkElement && target.rel === "stylesheet" && target.media !== "print";
  const address = target instanceof HTMLScriptElement ? target.src : isScreenStyle && target.href;
  // A browser extension's files are no concern of ours.
  if (!address || !address.startsWith(location.origin)) return;
  missing.add(address);
  onMissingFile();
}

// An element's error does not bubble, so it is caught on its way down.
addEventListener("error", onLoadError, true);
addEventListener(MISSING_FILE, onMissingFile);
addEventListener("beforeunload", () => (isLeaving = true));
carryEarlyTyping();

void parsed.then(() => {
  if (reloadedFrom && reloadedFrom !== ownDeployment() && missing.size === 0) showNotice(RELOADED);
});
