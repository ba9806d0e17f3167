import { LIMITS } from "../../runtime/limits.ts";
import { playgroundLink } from "../playground-link.ts";
import { create } from "./dom.ts";
import type { Notices } from "./notices.ts";

/** Gives the reader a playground link to `source`: on the clipboard, and to copy by hand. */
export async function share(source: string, notices: Notices): Promise<void> {
  const buttons = { Close: () => notices.close("share") };
  if (source.length > LIMITS.sourceCharacters) {
    const limit = LIMITS.sourceCharacters.toLocaleString("en");
    notices.show("share", {
      text: `This code is too long to share: a link holds at most ${limit} characters.`,
      buttons,
    });
    return;
  }

  const link = new URL(playgroundLink(source), location.href);
  const field = create("input", { readOnly: true, value: link.href, ariaLabel: "Link to copy" });
  field.addEventListener("focus", () => field.select());

  try {
    await navigator.clipboard.writeText(link.href);
    notices.show("share", { text: "Link copied.", field, buttons });
  } catch {
    notices.show("share", { text: "Copy this link:", field, buttons });
    field.focus();
  }
}
