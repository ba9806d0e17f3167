import { find } from "../../page/dom.ts";

/**
 * Where code wraps, a badge with no room on its line gets a row of its own, which the textarea
 * cannot have. So the textarea slides under the finger for a tap, and those rows go while it is edited.
 */
export function alignWrappedLines(root: HTMLElement, textarea: HTMLTextAreaElement): void {
  function slideTo({ clientY }: PointerEvent): void {
    if (getComputedStyle(textarea).whiteSpace === "pre" || root.hasAttribute("data-editing"))
      return;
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
  // Not on blur, which would move a button between its press and its release.
  addEventListener("click", () => {
    if (document.activeElement !== textarea) root.removeAttribute("data-editing");
  });
}
