/** Vite's name for a failed `import()`. Other loaders use it too, so one listener hears them all. */
export const MISSING_FILE = "vite:preloadError";

/** Says that one of the site's files did not load, which may mean that the site has been updated. */
export function reportMissingFile(): void {
  dispatchEvent(new Event(MISSING_FILE));
}
