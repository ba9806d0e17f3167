import { heldInHistory, holdInHistory } from "./history-state.ts";

const carriers = new Map<string, () => string | undefined>();

/**
 * Has `read`'s value outlast `reloadIfReachable`.
 * Returns the value that it had, when this load of the page came from there.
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
  const reachable = await fetch(location.pathname, { method: "HEAD", cache: "no-store" }).then(
    (response) => response.ok,
    () => false,
  );
  if (!reachable) return false;
  for (const [key, read] of carriers) holdInHistory(key, read());
  location.reload();
  return true;
}
