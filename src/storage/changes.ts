import { recallHeld } from "./local-store.ts";

// An EventTarget, so that a listener that throws cannot fail the save that woke it.
const changes = new EventTarget();

export function announceChange(): void {
  changes.dispatchEvent(new Event("change"));
}

/** Calls back after any change to saved work, here or in another tab. Returns how to stop. */
export function onSavedChange(listener: () => void): () => void {
  changes.addEventListener("change", listener);
  return () => changes.removeEventListener("change", listener);
}

if (typeof window !== "undefined") {
  window.addEventListener("storage", announceChange);
  // A page brought back by the Back button missed whatever happened while it was away.
  window.addEventListener("pageshow", (event) => {
    if (!event.persisted) return;
    recallHeld();
    announceChange();
  });
}
