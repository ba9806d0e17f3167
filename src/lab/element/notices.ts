import { create, find } from "../../page/dom.ts";
import { LIMITS } from "../../protocol/limits.ts";
import type { LabEvent } from "../state/events.ts";
import type { Notices } from "../state/state.ts";
import type { LabStore } from "../state/store.ts";
import type { LabData } from "./lab-data.ts";
import { backToDraft, keepAsDraft } from "./shared-code.ts";

type Topic = keyof Notices;

/** Where the code came from is said above it; the answer to a button, below the buttons. */
const PLACES = { origin: "above", undo: "below", share: "below", load: "below" } as const;

const UNDONE = {
  reset: "The starting code is back.",
  "link-kept": "This is now your draft.",
  rewrite: "The fallback is lazy now.",
};

interface Wording {
  text: string;
  /** By label. */
  buttons: Record<string, () => void>;
  /** A link to copy by hand, and whether the reader has to. */
  field?: { value: string; focused: boolean };
}

function wordingOf(topic: Topic, store: LabStore, data: LabData): Wording | undefined {
  const { origin, undo, share, load } = store.state.notices;
  const sending = (event: LabEvent) => (): void => store.send(event);
  const close = sending({ type: "notice-closed", topic });
  const back = (): void => backToDraft(store, data);

  if (topic === "origin" && origin) {
    if (origin.kind === "bad-link") return { text: origin.problem, buttons: { Close: back } };
    if (origin.kind === "link") {
      return {
        text: "This code came from a link. Your own draft is untouched, even if you edit here.",
        buttons: { "Keep as my draft": () => keepAsDraft(store, data), "Back to my draft": back },
      };
    }
    return {
      text: "The starting code has changed since you edited it. This is still your edit; Reset brings the new version.",
      buttons: { "Keep my edit": sending({ type: "edit-kept" }) },
    };
  }
  if (topic === "undo" && undo) {
    return {
      text: UNDONE[undo.after],
      buttons: { Undo: sending({ type: "undone" }) },
    };
  }
  if (topic === "share" && share) {
    const buttons = { Close: close };
    const limit = LIMITS.sourceCharacters.toLocaleString("en");
    if (share.link === undefined)
      return {
        text: `This code is too long to share: a link holds at most ${limit} characters.`,
        buttons,
      };
    const field = { value: share.link, focused: !share.copied };
    return { text: share.copied ? "Link copied." : "Copy this link:", field, buttons };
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

function addNotice(place: HTMLElement, topic: Topic, { text, buttons, field }: Wording): void {
  const notice = place.appendChild(create("div", { className: "lab-notice" }));
  notice.dataset.notice = topic;
  notice.append(create("p", { textContent: text }));
  if (field) {
    const input = create("input", {
      readOnly: true,
      value: field.value,
      ariaLabel: "Link to copy",
    });
    input.addEventListener("focus", () => input.select());
    notice.append(input);
    if (field.focused) input.focus();
  }
  for (const [textContent, onclick] of Object.entries(buttons))
    notice.append(create("button", { className: "od-button", textContent, onclick }));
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
    const wording = wordingOf(topic, store, data);
    if (!wording) continue;
    addNotice(find(lab, `[data-notices="${PLACES[topic]}"]`), topic, wording);
    said = wording.text;
  }
  return said;
}
