import { find } from "../../page/dom.ts";
import { playgroundLink, readShareHash } from "../../storage/share-link.ts";
import type { LabStore } from "../state/store.ts";

const NO_CODE =
  "This address holds no code. To embed a program, press Share in the playground and copy the snippet.";

/** A result takes room from the code, and must not push out of sight the mark that it is about. */
function showMark(lab: HTMLElement): void {
  const editor = find(lab, "[data-editor]");
  if (editor.contains(document.activeElement)) return;
  const mark = editor.querySelector('[data-mark="wasted"]') ?? editor.querySelector("[data-mark]");
  if (!mark) return;
  // Not `scrollIntoView`, which would scroll the other site's page too.
  const code = find(lab, ".lab-code");
  const [line, sight] = [mark.getBoundingClientRect(), code.getBoundingClientRect()];
  if (line.top < sight.top || line.bottom > sight.bottom)
    code.scrollTop += line.top - sight.top - sight.height / 2;
}

/** Shows the code in an embedded lab's address, and keeps its link to the playground true to the editor. */
export function openEmbeddedCode(lab: HTMLElement, store: LabStore): void {
  const toPlayground = find<HTMLAnchorElement>(lab, "[data-to-playground]");
  store.listen(({ text }, before, { type }) => {
    if (type === "run-ended") requestAnimationFrame(() => showMark(lab));
    if (text !== before.text) toPlayground.href = playgroundLink(text);
  });

  function open(): void {
    const link = readShareHash(location.hash) ?? { problem: NO_CODE };
    const source = "source" in link ? link.source : "";
    store.send({ type: "link-opened", source, text: source });
    if ("problem" in link) store.send({ type: "link-refused", problem: link.problem });
  }
  open();
  addEventListener("hashchange", open);
}
