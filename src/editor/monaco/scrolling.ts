import type { editor } from "monaco-editor/editor";
import { find } from "../../page/dom.ts";
import { metricsOf } from "./options.ts";

/** Scrolls the page to a caret that has left the window, as a textarea would. */
function revealCaretOnPage(monaco: editor.ICodeEditor): void {
  const position = monaco.getPosition();
  const caret = position && monaco.getScrolledVisiblePosition(position);
  if (!caret) return;
  const top = monaco.getContainerDomNode().getBoundingClientRect().top + caret.top;
  const header = parseFloat(getComputedStyle(document.documentElement).scrollPaddingTop) || 0;
  scrollBy(0, Math.min(top - header, Math.max(0, top + caret.height - innerHeight)));
}

/**
 * Fits Monaco to the visible part of the lab's scroller and keeps the two in step.
 * The scroller stays in charge, so size, scrollbars and the wheel are as they were before.
 */
export function followScroller(monaco: editor.ICodeEditor, root: HTMLElement): void {
  const scroller = find(root, ".codebox-port");
  const gutter = find(root, ".codebox-gutter");
  const host = monaco.getContainerDomNode();
  let following = false;

  function follow(): void {
    following = true;
    monaco.setScrollPosition({ scrollLeft: scroller.scrollLeft, scrollTop: scroller.scrollTop });
    following = false;
  }

  function fit(): void {
    const left = gutter.getBoundingClientRect().width;
    const [width, height] = [scroller.clientWidth - left, scroller.clientHeight];
    host.style.cssText = `left:${left}px;width:${width}px;height:${height}px`;
    monaco.layout({ width, height });
    follow();
  }

  fit();
  const resizes = new ResizeObserver(() => {
    monaco.updateOptions(metricsOf(find(root, ".codebox-sheet")));
    fit();
  });
  resizes.observe(scroller);
  const listening = new AbortController();
  const { signal } = listening;
  scroller.addEventListener("scroll", follow, { signal });
  // Hovers and lists are fixed to the window, so they need placing again as the page moves.
  addEventListener("scroll", () => monaco.hasTextFocus() && monaco.render(true), { signal });

  monaco.onDidChangeModelContent(fit);
  monaco.onDidScrollChange(({ scrollLeft, scrollTop, scrollLeftChanged, scrollTopChanged }) => {
    if (following) return;
    if (scrollLeftChanged) scroller.scrollLeft = scrollLeft;
    if (scrollTopChanged) scroller.scrollTop = scrollTop;
    follow();
  });
  monaco.onDidChangeCursorPosition(({ source }) => {
    if (source === "keyboard") requestAnimationFrame(() => revealCaretOnPage(monaco));
  });
  monaco.onDidDispose(() => {
    resizes.disconnect();
    listening.abort();
  });
}
