import { find } from "../../page/dom.ts";
import { onNearing, savesData, whenIdle, whenRead } from "../../page/idle.ts";
import { startCompiler } from "../../sandbox/compiler-client.ts";
import type { LabStore } from "../state/store.ts";
import type { Results } from "./results.ts";
import type { Runner } from "./runner.ts";

// When a lab fetches what. A fetch that fails here needs no message: the run that needs it gives one.

/** An engine compiles each function at its first call. This makes most of a run's first calls. */
const REHEARSAL = `import { None, Some, type Option } from "option-defaults";
function load(name: string): Option<string> {
  console.log(\`loading \${name}\`);
  return Some(name);
}
const slot = None<string>();
const chosen = Some("a").or(load("b")).orElse(() => load("c"));
console.log(slot.getOrInsertWith(() => chosen.unwrap() ?? "d"), slot);`;

let isRehearsed = false;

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
export function loadWhenNear(
  lab: HTMLElement,
  store: LabStore,
  runner: Runner,
  results: Results,
): void {
  // A reader's own run is rehearsal enough, and must not queue behind one.
  store.listen(({ run }, _, { type }) => (isRehearsed ||= run !== undefined || type === "typed"));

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
    const run = await runner.load();
    await whenIdle();
    if (isRehearsed) return;
    isRehearsed = true;
    const { report } = await run({ source: REHEARSAL });
    await whenIdle();
    results.rehearse({ source: REHEARSAL, report });
  }
  onNearing(lab, () => void ignoreFailure(warm()));
}
