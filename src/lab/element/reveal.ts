import type { Editor } from "../../editor/types.ts";
import { find } from "../../page/dom.ts";
import { revealFocus } from "../../page/focus.ts";
import { bringIntoSight, isInSight } from "../../page/sight.ts";
import type { LabEvent } from "../state/events.ts";
import { showsVerdict, type LabState } from "../state/state.ts";
import type { LabStore } from "../state/store.ts";
import { followsCode, type PaneControl } from "./pane.ts";

/** Something in the pane that the reader has asked for. A small window may hold only its headline. */
interface Answer {
  headline: Element | null;
  /** What matters next, such as a verdict's wrong step. */
  detail?: Element | null;
  /** If any of this is out of sight, as much of the pane is shown as will fit. */
  whole: Element;
}

function resultOf(lab: HTMLElement, state: LabState): Answer {
  if (showsVerdict(state)) {
    const whole = find(lab, "[data-feedback]");
    const detail = whole.querySelector("[data-failing], [data-mistake]:not(:has([data-failing]))");
    return { headline: whole.querySelector("[data-headline]"), detail, whole };
  }
  const whole = find(lab, "[data-output]");
  const headline =
    whole.querySelector("[data-error]") ?? whole.querySelector("[data-log], .output-note");
  return { headline, whole };
}

function helpOf(lab: HTMLElement, event: LabEvent, state: LabState): Element | undefined {
  if (event.type === "hint-requested")
    return lab.querySelectorAll("[data-hint]")[state.hints.taken - 1];
  return event.type === "solution-toggled" && event.open ? find(lab, "[data-solution]") : undefined;
}

/** A long solution scrolls by itself. It opens on its first change, under a few lines of context. */
function scrollToChanges(help: Element): void {
  const changes = [...help.querySelectorAll("[data-changed-line]")];
  const port = changes[0]?.closest("[role=group]");
  if (!port) return;
  const depths = changes.map(
    (line) => line.getBoundingClientRect().top - port.getBoundingClientRect().top,
  );
  const context = port.clientHeight / 5;
  if (depths.some((depth) => depth < 0 || depth > port.clientHeight - context))
    port.scrollTop += Math.min(...depths) - context;
}

function isPartlyInWindow(element: Element): boolean {
  const { top, bottom } = element.getBoundingClientRect();
  return top < innerHeight && bottom > 0;
}

/**
 * Brings into sight what the reader has just asked for. Call it after `drawFromState`, so that it
 * finds the page drawn.
 */
export function revealAnswers(
  lab: HTMLElement,
  store: LabStore,
  pane: PaneControl,
  editor: Editor,
): void {
  /** From the least important part to the most, since each may undo the one before. */
  function show({ headline, detail, whole }: Answer): void {
    if (!headline) return;
    const hasRisen = pane.makeRoomFor([headline, detail ?? headline]);
    if (!hasRisen && !isInSight(whole)) bringIntoSight(find(lab, ".lab-pane"));
    if (store.state.tried) editor.revealHighlight(true);
    if (detail) bringIntoSight(detail);
    if (lab.contains(document.activeElement)) revealFocus();
    bringIntoSight(headline);
    pane.stayRisen();
    watched = headline;
    width = page.clientWidth;
  }

  /** The headline that was last shown, until the reader scrolls it away or goes back to the code. */
  let watched: Element | undefined;
  const page = document.documentElement;
  let width: number | undefined;
  function forgetIfLeft(): void {
    if (watched && page.clientWidth === width && !isInSight(watched)) watched = undefined;
  }
  addEventListener("scroll", forgetIfLeft, { capture: true, passive: true });
  // Observers are told in order, so the page has gone back to the reader's place by now.
  new ResizeObserver(() => {
    if (!watched || page.clientWidth === width) return;
    width = page.clientWidth;
    if (store.state.pane.front === "result") show(resultOf(lab, store.state));
  }).observe(page);

  let isAwaited = false;
  let previous: LabEvent | undefined;
  store.listen((state, before, event) => {
    if (state.pane.rise === "buttons") watched = undefined;
    // A comparison's switch reruns both its labs, and the reader stays at the switch.
    if (event.type === "run-requested")
      isAwaited = event.trigger !== "pause" && previous?.type !== "replaced";
    previous = event;

    const hasEnded = before.run !== undefined && state.run === undefined;
    const isNewVerdict = hasEnded && state.judged !== before.judged;
    if (state.latest !== before.latest || isNewVerdict) find(lab, ".lab-result").scrollTop = 0;
    // The reader may have read on, or gone back to typing, while a slow run was under way.
    const isWaiting = isAwaited && state.pane.rise !== "buttons";
    if (hasEnded && isWaiting && isPartlyInWindow(lab)) show(resultOf(lab, state));
    if (event.type === "result-chosen") show(resultOf(lab, state));
    // A cause makes the pane taller, which at the end of the code pushes its top out of the window.
    if (event.type === "search-ended" && watched?.matches("[data-headline]"))
      show({ ...resultOf(lab, state), whole: watched });

    const help = helpOf(lab, event, state);
    if (help instanceof HTMLElement) {
      find(lab, ".lab-help").scrollTop = help.offsetTop;
      scrollToChanges(help);
      show({ headline: help.querySelector("summary"), detail: help, whole: help });
    }

    if (event.type === "tried") {
      bringIntoSight(find(lab, ".lab-frame"));
      editor.revealHighlight(true);
    }
    if (event.type === "pointed" && event.moved) {
      editor.revealHighlight(followsCode(lab));
      if (find(lab, ".lab-result").contains(document.activeElement)) revealFocus();
    }
  });
}
