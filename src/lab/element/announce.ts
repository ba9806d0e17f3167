import { find } from "./dom.ts";

/** Tells a screen reader. */
export function announce(lab: HTMLElement, message: string): void {
  const region = find(lab, "[data-announcer]");
  // A live region is silent when its text has not changed, so a repeat differs by a space.
  region.textContent = region.textContent === message ? `${message}\u00a0` : message;
}
