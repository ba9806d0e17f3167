import { find } from "../../page/dom.ts";

/** Long enough for a screen reader to have caught up with the new page. */
const CATCH_UP_MS = 250;

/**
 * Brings the top of a new question or score into view, and puts the focus on its heading.
 *
 * Orca says nothing when the focus leaves an element that has been removed, as the last reply has.
 * So the focus first rests on the round's label, where the keys already work.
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
