import type { Editor } from "../../editor/types.ts";
import { find } from "../../page/dom.ts";
import type { LabEvent } from "../state/events.ts";
import {
  annotations,
  currentVerdict,
  pointedAt,
  showsVerdict,
  type LabState,
} from "../state/state.ts";
import type { LabStore } from "../state/store.ts";
import type { LabData } from "./lab-data.ts";
import { drawNotices } from "./notices.ts";
import type { Results } from "./results.ts";

interface Parts {
  lab: HTMLElement;
  data: LabData;
  editor: Editor;
  results: Results;
}

function drawFrame(lab: HTMLElement, state: LabState, before: LabState): void {
  if (state.phase !== before.phase) lab.dataset.state = state.phase;
  if (state.status !== before.status) find(lab, "[data-status]").textContent = state.status;
  lab.toggleAttribute("data-typing", state.typing);
  lab.toggleAttribute("data-stale", state.stale);
  lab.toggleAttribute("data-passed", state.passed);
  lab.toggleAttribute("data-seeking", state.judged?.seeking === true);
  const verdict = currentVerdict(state);
  if (verdict) lab.dataset.verdict = verdict.passed ? "passed" : "failed";
  else delete lab.dataset.verdict;
}

/** Longer than most reruns take, so that typing does not make the output flicker. */
const DIM_AFTER_MS = 600;

function dimWhileStale(lab: HTMLElement, store: LabStore): void {
  let timer: number | undefined;
  store.listen(({ stale }, before) => {
    if (stale === before.stale) return;
    clearTimeout(timer);
    if (stale) timer = window.setTimeout(() => (lab.dataset.dimmed = ""), DIM_AFTER_MS);
    else delete lab.dataset.dimmed;
  });
}

const RULE_STATUS = { met: "Met", broken: "Broken", unchecked: "Not checked yet" };

/** Ticks or crosses the task's own rules. They stay so while the reader works from the verdict. */
function drawRules(lab: HTMLElement, { judged }: LabState): void {
  for (const [index, item] of lab.querySelectorAll<HTMLElement>("[data-rule]").entries()) {
    const status = judged?.verdict.rules[index]?.status;
    find(item, "[data-rule-status]").textContent = status ? RULE_STATUS[status] : "";
    item.toggleAttribute("data-unchecked", status === "unchecked");
    if (status) item.dataset.met = String(status === "met");
    else delete item.dataset.met;
  }
}

/** A Check's verdict and the program's own run take turns, so that the pane tells one story. */
function drawChoice(lab: HTMLElement, state: LabState): void {
  const onVerdict = showsVerdict(state);
  const toVerdict = find(lab, '[data-action="show-check"]');
  toVerdict.hidden = !state.judged;
  toVerdict.ariaPressed = String(onVerdict);
  find(lab, '[data-action="show-run"]').ariaPressed = String(!onVerdict);
  find(lab, "[data-feedback]").hidden = !onVerdict;
  find(lab, "[data-results]").hidden = onVerdict;
}

function drawCode(editor: Editor, state: LabState, before: LabState): void {
  if (state.text !== before.text && editor.getText() !== state.text) editor.setText(state.text);
  const [now, was] = [annotations(state), annotations(before)];
  if (now.marks !== was.marks) editor.setMarks(now.marks, now.slips);
  if (now.errorLine !== was.errorLine) editor.setErrorLine(now.errorLine);
  if (pointedAt(state) !== pointedAt(before)) editor.highlight(pointedAt(state));
}

function hintsOf(lab: HTMLElement): HTMLDetailsElement[] {
  return [...lab.querySelectorAll<HTMLDetailsElement>("[data-hint]")];
}

function drawHelp(lab: HTMLElement, { hints, solutionOpen }: LabState, before: LabState): void {
  if (hints !== before.hints) {
    for (const hint of hintsOf(lab).slice(before.hints.taken, hints.taken)) {
      hint.toggleAttribute("data-taken", true);
      hint.open = true;
    }
    // Not `disabled`, which would drop the keyboard's focus.
    if (hints.taken === hints.total) find(lab, '[data-action="hint"]').ariaDisabled = "true";
  }
  if (solutionOpen !== before.solutionOpen) {
    find<HTMLDetailsElement>(lab, "[data-solution]").open = solutionOpen;
    find(lab, '[data-action="solution"]').ariaExpanded = String(solutionOpen);
  }
}

function isShown(element: Element): boolean {
  const isFolded = element.matches(
    "details:not([open]) > :not(summary), details:not([open]) > :not(summary) *",
  );
  return (
    !isFolded &&
    element.getClientRects().length > 0 &&
    getComputedStyle(element).visibility === "visible"
  );
}

/** Makes a change that may remove or hide the focused control. If it does, Run takes the focus. */
function keepingFocus(lab: HTMLElement, change: () => void): void {
  const focused = document.activeElement;
  // The editor is never hidden, and asking costs a pass over the page's styles.
  const atRisk = focused !== null && lab.contains(focused) && !focused.closest("[data-editor]");
  change();
  if (atRisk && !isShown(focused)) {
    const moved = document.activeElement !== focused && lab.contains(document.activeElement);
    if (!moved) find(lab, '[data-action="run"]').focus({ preventScroll: true });
  }
}

/** What a screen reader is told of an event, besides any new notice. */
function speechFor(
  event: LabEvent,
  state: LabState,
  before: LabState,
  { lab, results }: Parts,
): string | undefined {
  if (event.type === "undone") return "Your code is back.";
  if (event.type === "draft-restored" && before.linked !== undefined)
    return "This is your own draft.";
  if (event.type === "search-ended" && state.judged !== before.judged)
    return results.speechOfCause(state);
  if (event.type === "hint-requested")
    return hintsOf(lab)[before.hints.taken]?.innerText ?? "There are no more hints.";
  const wasWaiting = before.run || (before.typing && event.type === "typing-stopped");
  const ended = wasWaiting && !state.run && !state.typing && state.phase !== "idle";
  return ended || event.type === "drawing-failed" ? results.speech(state) : undefined;
}

function announce(lab: HTMLElement, message: string): void {
  const region = find(lab, "[data-announcer]");
  // A live region is silent when its text has not changed, so a repeat differs by a space.
  region.textContent = region.textContent === message ? `${message}\u00a0` : message;
}

/** Keeps a lab's HTML, which the build drew from the first state, true to each later one. */
export function drawFromState(store: LabStore, parts: Parts): void {
  const { lab, data, editor, results } = parts;
  // Otherwise an old message is said again when a dialog closes and the page comes back.
  addEventListener("focusin", ({ target }) => {
    if (!lab.contains(target as Node)) find(lab, "[data-announcer]").replaceChildren();
  });
  dimWhileStale(lab, store);
  store.listen((state, before, event) =>
    keepingFocus(lab, () => {
      drawFrame(lab, state, before);
      drawCode(editor, state, before);
      drawHelp(lab, state, before);
      if (state.kind === "exercise") drawChoice(lab, state);
      if (state.judged !== before.judged) drawRules(lab, state);
      const notice = drawNotices(lab, store, data, before.notices);
      try {
        results.draw(state, before);
      } catch (error) {
        reportError(error);
        if (event.type !== "drawing-failed") store.send({ type: "drawing-failed" });
        return;
      }
      const speech = notice ?? speechFor(event, state, before, parts);
      if (speech) announce(lab, speech);
    }),
  );
}
