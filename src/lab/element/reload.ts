import { BEFORE_RELOAD, fetchAfresh, MAY_RELOAD, reloadPage } from "../../page/reload.ts";
import { storageTrouble } from "../../storage/local-store.ts";
import { heldInHistory, holdInHistory } from "./history-state.ts";

const carriers = new Map<string, () => string | undefined>();

function carryAll(): void {
  for (const [key, read] of carriers) holdInHistory(key, read());
}

// The editors' text can be carried over, but not the rest of the work that storage has refused.
addEventListener(MAY_RELOAD, (event) => {
  if (storageTrouble()) event.preventDefault();
});

// Where storage works it has the latest text, which may be another tab's and must not be replaced.
addEventListener(BEFORE_RELOAD, () => {
  if (storageTrouble()) carryAll();
});

/**
 * Has `read`'s value outlast `reloadIfReachable`, and any of the site's reloads while storage fails.
 * Returns the value that it had, when this load of the page came from one of those.
 */
export function carryOverReload(key: string, read: () => string | undefined): string | undefined {
  carriers.set(key, read);
  const carried = heldInHistory(key);
  holdInHistory(key, undefined);
  return carried;
}

/**
 * A browser may remember a failed `import()` until the page is loaded again. Reloading with the
 * site out of reach would swap the lesson for an error page, so this asks the server first.
 */
export async function reloadIfReachable(): Promise<boolean> {
  if (!(await fetchAfresh(location.href))?.ok) return false;
  carryAll();
  reloadPage();
  return true;
}
