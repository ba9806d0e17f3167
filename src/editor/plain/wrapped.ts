import { find } from "../../page/dom.ts";

/**
 * Where code wraps, a badge with no room on its line gets a row of its own, which the textarea
 * cannot have. So the textarea slides under the finger for a tap, and those rows go while it is edited.
 */
export function alignWrappedLines(root: HTMLElement, textarea: HTMLTextAreaElement): void {
  const wraps = (): boolean => getComputedStyle(textarea).whiteSpace === "pre-wrap";

  function slideTo({ clientY }: PointerEvent): void {
    if (!wraps() || root.hasAttribute("data-editing")) return;
    let added = 0;
    let bottom: number | undefined;
    for (const line of find(root, "code").children) {
      const box = line.getBoundingClientRect();
      if (box.top > clientY) break;
      added += box.top - (bottom ?? box.top);
      bottom = box.bottom;
    }
    textarea.style.top = `${added}px`;
  }

  function slideBack(): void {
    textarea.style.top = "";
  }

  textarea.addEventListener("pointerdown", slideTo);
  textarea.addEventListener("pointermove", slideTo);
  textarea.addEventListener("pointercancel", slideBack);
  textarea.addEventListener("mouseleave", slideBack);

  // A frame later, when the tap has placed the caret.
  textarea.addEventListener("focus", () =>
    requestAnimationFrame(() => {
      root.toggleAttribute("data-editing", document.activeElement === textarea);
      slideBack();
    }),
  );
  function endEditing(): void {
    if (document.activeElement !== textarea) root.removeAttribute("data-editing");
  }
  root.addEventListener("focusout", () => {
    // Rows that came back at once would move a button between its press and its release.
    if (wraps()) addEventListener("click", endEditing, { once: true });
    else endEditing();
  });
}
