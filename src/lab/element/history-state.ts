// The page's history entry outlasts a reload even where storage is blocked, and belongs to one
// tab. That suits text that must not be lost, yet must not be saved over the reader's draft.

function currentState(): Record<string, unknown> {
  return { ...history.state };
}

export function heldInHistory(key: string): string | undefined {
  const held = currentState()[key];
  return typeof held === "string" ? held : undefined;
}

export function holdInHistory(key: string, text: string | undefined): void {
  if (heldInHistory(key) === text) return;
  try {
    history.replaceState({ ...currentState(), [key]: text }, "");
  } catch {
    // Safari refuses a long burst of writes. The first one after it catches up.
  }
}
