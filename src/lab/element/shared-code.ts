import type { Editor } from "../../editor/types.ts";
import { readShareHash } from "../../storage/share-link.ts";
import type { Draft } from "./draft.ts";
import { heldInHistory, holdInHistory } from "./history-state.ts";
import type { Notices } from "./notices.ts";

const LINK_EDIT = "edit of shared code";

/** Opens the playground's share links, now and whenever the address changes. */
export function openSharedCode(editor: Editor, draft: Draft, notices: Notices): void {
  function backToDraft(): void {
    // A new entry, so that the browser's Back returns to the link and any edits made to it.
    history.pushState(null, "", location.pathname + location.search);
    draft.restore();
  }

  function keepAsDraft(): void {
    const text = editor.getText();
    const before = draft.own;
    backToDraft();
    draft.replace(text);
    draft.offerUndo("This is now your draft.", before);
  }

  function open(): void {
    const link = readShareHash(location.hash);
    if (!link) return;
    if ("problem" in link) {
      draft.restore();
      notices.show("origin", { text: link.problem, buttons: { Close: backToDraft } });
      return;
    }
    const loan = { source: link.source, keep: (text: string) => holdInHistory(LINK_EDIT, text) };
    draft.borrow(loan, heldInHistory(LINK_EDIT) ?? link.source);
    notices.show("origin", {
      text: "This code came from a link. Your own draft is untouched, even if you edit here.",
      buttons: { "Keep as my draft": keepAsDraft, "Back to my draft": backToDraft },
    });
  }

  /** Another fragment, such as the skip link's, must not cost the link or the edits made to it. */
  function stayOnLink(address: string): void {
    const link = readShareHash(new URL(address).hash);
    if (!link || "problem" in link) return;
    history.replaceState(null, "", address);
    holdInHistory(LINK_EDIT, editor.getText());
  }

  open();
  addEventListener("hashchange", ({ oldURL }) => {
    if (location.hash === "") draft.restore();
    else if (readShareHash(location.hash)) open();
    else stayOnLink(oldURL);
  });
}
