import type { BrowserContext, Page } from "@playwright/test";

/** As a phone's data saver does. A lab then fetches nothing until the reader reaches for it. */
export function askToSaveData(target: Page | BrowserContext) {
  // Configurable, because Playwright may run this twice in a frame that is made during a reload.
  return target.addInitScript(() =>
    Object.defineProperty(navigator, "connection", {
      value: { saveData: true },
      configurable: true,
    }),
  );
}
