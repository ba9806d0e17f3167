import { create } from "../../page/dom.ts";

// The site's styles may be what is missing, so each token has a stand-in.
const NOTICE_STYLE = [
  "position: fixed",
  "inset: auto 1rem 1rem",
  "z-index: 100",
  "display: flex",
  "flex-wrap: wrap",
  "align-items: center",
  "gap: 0.5rem",
  "box-sizing: border-box",
  "width: fit-content",
  "max-width: 46rem",
  "max-height: calc(100% - 2rem)",
  "overflow-y: auto",
  "margin-inline: auto",
  "padding: 0.6rem 0.9rem",
  "border: 1px solid var(--od-border-strong, #8f8573)",
  "border-radius: var(--od-radius, 0.5rem)",
  "background: var(--od-surface-raised, #f4efe4)",
  "color: var(--od-text, #26211b)",
  "box-shadow: 0 4px 16px rgb(0 0 0 / 20%)",
  "font: 0.875rem/1.5 system-ui, sans-serif",
  "overflow-wrap: anywhere",
].join(";");

let shown: HTMLElement | undefined;

/** Unstyled code makes a page wider than a phone, which then puts a fixed notice beyond the screen. */
function keepPageToWindowWidth(): void {
  const root = document.documentElement;
  if (root.scrollWidth <= root.clientWidth) return;
  root.style.overflowX = "hidden";
  Object.assign(document.body.style, { position: "relative", overflowX: "auto" });
}

/** Shows a notice at the foot of the window, in place of any before it. Its buttons are by label. */
export function showNotice(message: string, buttons: Record<string, () => unknown> = {}): void {
  const notice = create("div", { className: "print:hidden" });
  notice.setAttribute("role", "alert");
  notice.style.cssText = NOTICE_STYLE;
  const words = notice.appendChild(create("span", { textContent: message }));
  words.style.flex = "1 1 20rem";
  const close = (): void => {
    notice.remove();
    document.body.style.paddingBottom = "";
  };
  for (const [textContent, onclick] of Object.entries({ ...buttons, Close: close }))
    notice.append(create("button", { className: "od-button", textContent, onclick }));

  keepPageToWindowWidth();
  const hadFocus = shown?.contains(document.activeElement);
  shown?.remove();
  // First, so that a keyboard reaches it without crossing the whole page.
  document.body.prepend((shown = notice));
  // So that the end of the page can be scrolled clear of it.
  document.body.style.paddingBottom = `calc(${notice.offsetHeight}px + 1rem)`;
  if (hadFocus) notice.querySelector("button")?.focus();
}
