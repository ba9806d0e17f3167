import { readShareHash } from "../../storage/share-link.ts";
import type { LabStore } from "../state/store.ts";
import { heldInHistory, holdInHistory } from "./history-state.ts";
import type { LabData } from "./lab-data.ts";
import { restoreDraft, savedDraft } from "./saving.ts";

const LINK_EDIT = "edit of shared code";

/** A new entry, so that the browser's Back returns to the link and any edits made to it. */
function leaveLink(): void {
  history.pushState(null, "", location.pathname + location.search);
}

export function backToDraft(store: LabStore, data: LabData): void {
  leaveLink();
  restoreDraft(store, data);
}

export function keepAsDraft(store: LabStore, data: LabData): void {
  leaveLink();
  store.send({ type: "link-kept", oldDraft: savedDraft(store, data) });
}

/** Opens the playground's share links, now and whenever the address changes. */
export function openSharedCode(store: LabStore, data: LabData): void {
  function open(): void {
    const link = readShareHash(location.hash);
    if (!link) return;
    if ("problem" in link) {
      restoreDraft(store, data);
      store.send({ type: "link-refused", problem: link.problem });
    } else {
      const { source } = link;
      const text = heldInHistory(LINK_EDIT) ?? source;
      const isProgram = data.programs?.includes(source);
      store.send({ type: "link-opened", source, text, isProgram });
      if (isProgram && text === source) store.send({ type: "run-requested", trigger: "run" });
    }
  }

  /** Another fragment, such as the skip link's, must not cost the link or the edits made to it. */
  function stayOnLink(address: string): void {
    const link = readShareHash(new URL(address).hash);
    if (!link || "problem" in link) return;
    history.replaceState(null, "", address);
    holdInHistory(LINK_EDIT, store.state.text);
  }

  store.listen(({ linked, text }, before) => {
    if (linked !== undefined && text !== before.text) holdInHistory(LINK_EDIT, text);
  });
  open();
  addEventListener("hashchange", ({ oldURL }) => {
    if (location.hash === "") restoreDraft(store, data);
    else if (readShareHash(location.hash)) open();
    else stayOnLink(oldURL);
  });
}
