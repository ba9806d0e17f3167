import { find } from "../../page/dom.ts";
import { bringIntoSight } from "../../page/sight.ts";
import type { CodeView, Editor } from "../types.ts";
import { errorLineHtml, highlightHtml, marksHtml } from "./rows.ts";

export interface Overlay extends CodeView, Pick<Editor, "setErrorLine"> {
  clear(): void;
}

/** Scrolls the code sideways to a piece that is out of view, and never scrolls the page. */
function revealSideways(scroller: HTMLElement, piece: HTMLElement | null): void {
  if (!piece) return;
  const gutter = scroller.querySelector<HTMLElement>(".codebox-gutter")?.offsetWidth ?? 0;
  const view = scroller.getBoundingClientRect();
  const { left, right } = piece.getBoundingClientRect();
  const roomOnLeft = left - view.left - gutter;
  scroller.scrollLeft += Math.min(roomOnLeft, Math.max(0, right - view.right));
}

/** The marks, highlight and error line under a block of code, whatever draws the code itself. */
export function mountOverlay(root: HTMLElement, getText: () => string): Overlay {
  const marks = find(root, ".codebox-marks");
  const highlight = find(root, ".codebox-highlight");
  const error = find(root, ".codebox-error");
  // The build tinted these rows, so they are true only of the text that it shipped.
  const changes = root.querySelector(".codebox-changes");
  const shipped = { text: getText(), changes: [...(changes?.children ?? [])] };
  return {
    setMarks(list, slips): void {
      marks.innerHTML = marksHtml(getText(), list, slips);
    },
    highlight(span): void {
      highlight.innerHTML = highlightHtml(getText(), span);
    },
    revealHighlight(vertically): void {
      const piece = highlight.querySelector<HTMLElement>("[data-highlight]");
      if (vertically && piece) bringIntoSight(piece);
      revealSideways(find(root, ".codebox-port"), piece);
    },
    setErrorLine(line): void {
      error.innerHTML = errorLineHtml(getText(), line);
    },
    clear(): void {
      for (const layer of [marks, highlight, error]) layer.replaceChildren();
      changes?.replaceChildren(...(getText() === shipped.text ? shipped.changes : []));
    },
  };
}
