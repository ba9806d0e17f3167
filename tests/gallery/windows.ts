import type { BrowserContextOptions } from "@playwright/test";

/** The windows in which each state is looked at. */
export const WINDOWS: Record<string, BrowserContextOptions> = {
  laptop: { viewport: { width: 1366, height: 700 } },
  "half-screen": { viewport: { width: 683, height: 700 } },
  phone: { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true },
  /** A phone on its side. */
  short: { viewport: { width: 844, height: 390 }, hasTouch: true, isMobile: true },
  /** A window of 1280 x 720, at 400%. */
  zoomed: { viewport: { width: 320, height: 180 }, deviceScaleFactor: 4 },
};

/** Even in CI, these check only their share of the states, to keep the run short. */
export const SAMPLED_WINDOWS = ["short", "zoomed"];

export const THEMES = ["light", "dark"] as const;
