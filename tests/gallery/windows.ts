import type { BrowserContextOptions } from "@playwright/test";

/** The windows in which each state is looked at. */
export const WINDOWS: Record<string, BrowserContextOptions> = {
  laptop: { viewport: { width: 1366, height: 700 } },
  "half-screen": { viewport: { width: 683, height: 700 } },
  phone: { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true },
};

export const THEMES = ["light", "dark"] as const;
