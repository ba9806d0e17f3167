import { withCommas } from "../../protocol/counts.ts";
import { create, find } from "../../page/dom.ts";
import { href } from "../../page/href.ts";
import { LIMITS } from "../../protocol/limits.ts";
import type { LabEvent } from "../state/events.ts";
import type { Notices } from "../state/state.ts";
import type { LabStore } from "../state/store.ts";
import type { LabData } from "./lab-data.ts";
import { copySnippet, embedSnippet } from "./share.ts";
import { backToDraft, keepAsDraft } from "./shared-code.ts";

type Topic = keyof Notices;

/** Where the code came from is said above it; the answer to a button, below the buttons. */
const PLACES = {
  origin: "above",
  undo: "below",
  receipt: "below",
  clash: "below",
  share: "below",
  load: "below",
} as const;

const UNDONE = {
  reset: "The starting code is back.",
  "link-kept": "This is now your draft.",
  "make-lazy": "The fallback is lazy now.",
  "make-lazy-and-more": "Lazy now, but the output changed.",
  tried: "The change is inside the highlight.",
  "tried-on-edit": "Added to your own edit.",
};

const RECEIPTS = {
  copied: "Code copied.",
  "not-copied": "The browser refused to copy. Select the code and copy it by hand.",
  "snippet-copied": "Snippet copied. Paste it into your page’s HTML.",
  saved: "Saved in this browser, as you type.",
  "not-saved": "Not saved: this browser’s storage is blocked or full.",
  "not-the-draft": "Not saved until you keep it as your draft.",
};

const NOT_SAVED_IN_EMBED = "Nothing is saved here. To keep this code, open it in the playground.";

interface Wording {
  text: string;
  /** Whether to link to where set-aside code is kept. */
  linksToAside?: boolean;
  /** By label. */
  buttons: Record<string, () => void>;
  /** A link to copy by hand, and whether the reader has to. */
  field?: { value: string; focused: boolean };
  /** A second row: the HTML that embeds the same code, and what copies it. */
  snippet?: { value: string; copy: () => Promise<boolean> };
}

function wordingOf(topic: Topic, store: LabStore, data: LabData): Wording | undefined {
  const { origin, undo, receipt, clash, share, load } = store.state.notices;
  const sending = (event: LabEvent) => (): void => store.send(event);
  const close = sending({ type: "notice-closed", topic });
  const back = (): void => backToDraft(store, data);
  const isEmbedded = data.kind === "embed";

  if (topic === "origin" && origin) {
    if (origin.kind === "bad-link")
      return { text: origin.problem, buttons: isEmbedded ? {} : { Close: back } };
    if (origin.kind !== "starter-changed") {
      const opening =
        origin.kind === "link" ? "This code came from a link" : "This is a starting program";
      return {
        text: `${opening}. Your own draft is untouched, even if you edit here.`,
        buttons: { "Keep as my draft": () => keepAsDraft(store, data), "Back to my draft": back },
      };
    }
    return {
      text: "The starting code has changed since you edited it. This is still your edit; Reset brings the new version.",
      buttons: { "Keep my edit": sending({ type: "edit-kept" }) },
    };
  }
  if (topic === "undo" && undo) {
    const Undo = sending({ type: "undone" });
    const { starter, text } = store.state;
    if (undo.after === "tried-instead")
      return {
        text: "Tried on the original. If you type, your edit is",
        linksToAside: true,
        buttons: { Undo, Close: close },
      };
    const replacedDraft = undo.after === "link-kept" && ![starter.source, text].includes(undo.text);
    if (!replacedDraft) return { text: UNDONE[undo.after], buttons: { Undo } };
    return { text: "Kept. Your old draft is", linksToAside: true, buttons: { Undo, Close: close } };
  }
  if (topic === "receipt" && receipt) {
    const hasNoDraft = isEmbedded && receipt.of === "not-the-draft";
    return { text: hasNoDraft ? NOT_SAVED_IN_EMBED : RECEIPTS[receipt.of], buttons: {} };
  }
  if (topic === "clash" && clash) {
    const text = "This replaced an edit from another tab, which is";
    return { text, linksToAside: true, buttons: { Close: close } };
  }
  if (topic === "share" && share) {
    const buttons = { Close: close };
    const limit = withCommas(LIMITS.sourceCharacters);
    if (share.link === undefined)
      return {
        text: `This code is too long to share: a link holds at most ${limit} characters.`,
        buttons,
      };
    const field = { value: share.link, focused: !share.copied };
    const value = embedSnippet(store.state.text);
    const snippet = { value, copy: () => copySnippet(store, value) };
    return { text: share.copied ? "Link copied." : "Copy this link:", field, snippet, buttons };
  }
  if (topic === "load" && load) {
    const retry = (): void => {
      close();
      store.send({ type: "run-requested", trigger: load.trigger, retrying: true });
    };
    return {
      text: "Part of this page could not be fetched. Check your connection; your code is kept.",
      buttons: { "Try again": retry },
    };
  }
  return undefined;
}

function fieldToCopy(value: string, ariaLabel: string): HTMLInputElement {
  const input = create("input", { readOnly: true, value, ariaLabel });
  input.addEventListener("focus", () => input.select());
  return input;
}

function snippetRow({ value, copy }: NonNullable<Wording["snippet"]>): HTMLElement {
  const label = create("p", { textContent: "Or embed it:" });
  const input = fieldToCopy(value, "Snippet to embed");
  const button = create("button", {
    className: "od-button",
    textContent: "Copy",
    ariaLabel: "Copy the snippet",
  });
  button.addEventListener("click", async () => {
    if (await copy()) return;
    label.textContent = "Copy by hand:";
    input.focus();
  });
  const row = create("div", { className: "lab-notice" });
  row.toggleAttribute("data-snippet", true);
  row.append(label, input, button);
  return row;
}

/** Gives the notice's words. */
function addNotice(place: HTMLElement, topic: Topic, wording: Wording): string {
  const { text, linksToAside, buttons, field, snippet } = wording;
  const notice = place.appendChild(create("div", { className: "lab-notice" }));
  notice.dataset.notice = topic;
  const words = notice.appendChild(create("p", { textContent: text }));
  if (linksToAside)
    words.append(" ", create("a", { href: href("/progress/"), textContent: "set aside" }), ".");
  if (field) {
    const input = fieldToCopy(field.value, "Link to copy");
    notice.append(input);
    if (field.focused) input.focus();
  }
  for (const [textContent, onclick] of Object.entries(buttons))
    notice.append(create("button", { className: "od-button", textContent, onclick }));
  if (snippet) place.append(snippetRow(snippet));
  return words.textContent;
}

/** Redraws each notice that differs from `before`. Gives the words of a new one, to be announced. */
export function drawNotices(
  lab: HTMLElement,
  store: LabStore,
  data: LabData,
  before: Notices,
): string | undefined {
  let said: string | undefined;
  for (const topic of Object.keys(PLACES) as Topic[]) {
    if (store.state.notices[topic] === before[topic]) continue;
    lab.querySelector(`[data-notice="${topic}"]`)?.remove();
    if (topic === "share") lab.querySelector("[data-snippet]")?.remove();
    const wording = wordingOf(topic, store, data);
    if (!wording) continue;
    said = addNotice(find(lab, `[data-notices="${PLACES[topic]}"]`), topic, wording);
  }
  return said;
}
