import type { editor } from "monaco-editor/editor";
import { find } from "../../page/dom.ts";
import { metricsOf } from "./options.ts";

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
  monaco.onDidDispose(() => {
    resizes.disconnect();
    listening.abort();
  });
}
