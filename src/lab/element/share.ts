import { LIMITS } from "../../protocol/limits.ts";
import { embedLink, playgroundLink } from "../../storage/share-link.ts";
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

/** The HTML that shows this code, as a lab, in another site's page. */
export function embedSnippet(source: string): string {
  const attributes = [
    `src="${new URL(embedLink(source), location.href).href}"`,
    'title="A program to run, from Option Defaults"',
    'width="720" height="420" style="max-width: 100%; border: 0"',
    'loading="lazy" allow="clipboard-write"',
  ];
  return `<iframe ${attributes.join(" ")}></iframe>`;
}

/** Gives whether the browser allowed it. */
export async function copySnippet(store: LabStore, snippet: string): Promise<boolean> {
  const copied = await putOnClipboard(snippet);
  if (copied) store.send({ type: "acknowledged", of: "snippet-copied" });
  return copied;
}
