import type { BrowserContextOptions } from "@playwright/test";

/** The windows in which the text of every state is checked. */
export const USUAL_WINDOWS: Record<string, BrowserContextOptions> = {
  laptop: { viewport: { width: 1366, height: 700 } },
  "half-screen": { viewport: { width: 683, height: 700 } },
  phone: { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true },
};

export const SMALL_WINDOWS: Record<string, BrowserContextOptions> = {
  /** A phone on its side. */
  short: { viewport: { width: 844, height: 390 }, hasTouch: true, isMobile: true },
  /** A window of 1280 x 720, at 400%. */
  zoomed: { viewport: { width: 320, height: 180 }, deviceScaleFactor: 4 },
};

/** The windows in which every state is photographed. */
export const WINDOWS = { ...USUAL_WINDOWS, ...SMALL_WINDOWS };

export const THEMES = ["light", "dark"] as const;
