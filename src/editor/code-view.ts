import { mountOverlay } from "./overlay/overlay.ts";
import { part } from "./part.ts";
import type { CodeView } from "./types.ts";

/** Lets a trace mark the read-only code that `Code.astro` rendered. */
export function mountCodeView(root: HTMLElement): CodeView {
  return mountOverlay(root, () => part(root, "code").textContent);
}
