import { LIMITS } from "../../protocol/limits.ts";
import { playgroundLink } from "../../storage/share-link.ts";
import type { LabStore } from "../state/store.ts";

async function putOnClipboard(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}

export async function copy(store: LabStore): Promise<void> {
  const copied = await putOnClipboard(store.state.text);
  store.send({ type: "acknowledged", of: copied ? "copied" : "not-copied" });
}

/** Gives the reader a playground link to their code: on the clipboard, and to copy by hand. */
export async function share(store: LabStore): Promise<void> {
  const { text } = store.state;
  if (text.length > LIMITS.sourceCharacters)
    return store.send({ type: "shared", share: { copied: false } });

  const link = new URL(playgroundLink(text), location.href).href;
  const copied = await putOnClipboard(link);
  store.send({ type: "shared", share: { link, copied } });
}
