import { find } from "../../page/dom.ts";
import { CATCH_UP_MS } from "../../page/focus.ts";

/**
 * Brings the top of a new question or score into view, and puts the focus on its heading.
 *
 * The last reply has just been removed, so the focus first rests on the round's label, where the keys already work.
 */
export function goToHeading(): void {
  const label = find(document, "#practice-round");
  const heading = find(document, "#practice-heading");
  label.focus({ preventScroll: true });
  heading.scrollIntoView({ block: "nearest" });
  setTimeout(() => {
    if (document.activeElement === label) heading.focus({ preventScroll: true });
  }, CATCH_UP_MS);
}
