import { LIMITS } from "../../protocol/limits.ts";
import { playgroundLink } from "../../storage/share-link.ts";
import type { LabStore } from "../state/store.ts";

/** Gives the reader a playground link to their code: on the clipboard, and to copy by hand. */
export async function share(store: LabStore): Promise<void> {
  const { text } = store.state;
  if (text.length > LIMITS.sourceCharacters)
    return store.send({ type: "shared", share: { copied: false } });

  const link = new URL(playgroundLink(text), location.href).href;
  let copied = true;
  try {
    await navigator.clipboard.writeText(link);
  } catch {
    copied = false;
  }
  store.send({ type: "shared", share: { link, copied } });
}
