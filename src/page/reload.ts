// Every reload that the site makes goes through here. The script in the page's head and the page's
// own script each hold a copy, so they speak by events.

/** Asks whether the page may reload unasked. A listener that has work to lose cancels it. */
export const MAY_RELOAD = "option-defaults:may-reload";
/** The page is about to reload: whatever must outlast that goes into its history entry now. */
export const BEFORE_RELOAD = "option-defaults:before-reload";

/** How long a connection may say nothing before it counts as down. */
const PATIENCE_MS = 15_000;

/** Asks the host, and replaces what the browser's cache holds. Undefined if there is no answer. */
export function fetchAfresh(address: string): Promise<Response | undefined> {
  const signal = AbortSignal.timeout(PATIENCE_MS);
  return fetch(address, { cache: "reload", signal }).catch(() => undefined);
}

export function reloadPage(): void {
  const announce = (): void => void dispatchEvent(new Event(BEFORE_RELOAD));
  announce();
  // The page takes keys until the new one arrives.
  for (const type of ["input", "keyup"]) addEventListener(type, announce);
  location.reload();
}
