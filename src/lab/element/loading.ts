import { find } from "../../page/dom.ts";
import { onNearing, savesData, whenIdle, whenRead } from "../../page/idle.ts";
import { startCompiler } from "../../sandbox/compiler-client.ts";
import type { Results } from "./results.ts";
import type { Runner } from "./runner.ts";

// When a lab fetches what. A fetch that fails here needs no message: the run that needs it gives one.

function ignoreFailure(loading: Promise<unknown>): Promise<unknown> {
  return loading.catch(() => undefined);
}

/** Reaching for the code or its buttons fetches the compiler; the trace needs only the views. */
export function loadOnIntent(lab: HTMLElement, runner: Runner, results: Results): void {
  const prepareRun = (): void => void ignoreFailure(runner.load());
  const prepareViews = (): void => void ignoreFailure(results.load());
  const once = { once: true, capture: true };
  find(lab, "[data-editor]").addEventListener("focusin", prepareRun, once);
  for (const type of ["pointerover", "focusin"])
    find(lab, ".lab-actions").addEventListener(type, prepareRun, once);
  for (const type of ["pointerover", "focusin", "toggle"])
    find(lab, "[data-results]").addEventListener(type, prepareViews, once);
  if (lab.querySelector("[data-results] details[open]")) prepareViews();
}

/** Readies the first run while the reader is still reading their way to this lab. */
export function loadWhenNear(lab: HTMLElement, runner: Runner): void {
  async function warm(): Promise<void> {
    const read = whenRead();
    await whenIdle();
    if (savesData()) return;
    const compiler = startCompiler();
    await whenIdle();
    const scripts = [import("../../sandbox/index.ts"), import("../views/index.tsx")];
    // The sandbox is a process of its own, too costly to start for a glance at the page.
    await Promise.all([...scripts, compiler, read]);
    await whenIdle();
    await runner.load();
  }
  onNearing(lab, () => void ignoreFailure(warm()));
}
