// Text under keys: in localStorage where it fits, otherwise held by this tab. Nothing here throws.

const HELD_KEY = "option-defaults:held";

/** Even naming `localStorage` throws where a browser blocks it. */
export function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/** What localStorage refused. sessionStorage has its own quota, and carries it between pages. */
const held = new Map<string, string>();

export function recallHeld(): void {
  attempt(() => {
    const pairs = new Map<unknown, unknown>(JSON.parse(sessionStorage.getItem(HELD_KEY) ?? ""));
    held.clear();
    for (const [key, text] of pairs) held.set(String(key), String(text));
  });
}
recallHeld();

function mirrorHeld(): void {
  // Removed first, so that a refused write leaves no stale copy to be recalled.
  attempt(() => {
    sessionStorage.removeItem(HELD_KEY);
    if (held.size) sessionStorage.setItem(HELD_KEY, JSON.stringify([...held]));
  });
}

export function hold(key: string, text: string): void {
  held.set(key, text);
  mirrorHeld();
}

export function heldTexts(): Map<string, string> {
  return new Map(held);
}

export function storedText(key: string): string | undefined {
  return attempt(() => localStorage.getItem(key)) ?? undefined;
}

/** The held text and the stored one: another tab may have stored since this one was refused. */
export function textsAt(key: string): string[] {
  return [held.get(key), storedText(key)].filter((text) => text !== undefined);
}

/** Says whether the text reached localStorage. If not, it is held. */
export function write(key: string, text: string): boolean {
  try {
    localStorage.setItem(key, text);
  } catch {
    hold(key, text);
    return false;
  }
  if (held.delete(key)) mirrorHeld();
  return true;
}

export function remove(key: string): void {
  attempt(() => localStorage.removeItem(key));
  if (held.delete(key)) mirrorHeld();
}

export function keysUnder(prefix: string): string[] {
  const keys = new Set([...held.keys(), ...(attempt(() => Object.keys(localStorage)) ?? [])]);
  return [...keys].filter((key) => key.startsWith(prefix)).sort();
}

/** Why work is not being saved, if it is not. */
export function storageTrouble(): "blocked" | "full" | undefined {
  if (attempt(() => localStorage.getItem(HELD_KEY)) === undefined) return "blocked";
  return held.size ? "full" : undefined;
}
