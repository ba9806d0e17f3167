// Imports nothing, so that the build puts it in the two pages that need it.

const COPIED = "Copied. Paste it into a file named option.ts.";
const NOT_FETCHED = "The file could not be fetched. Check your connection, and try again.";
const REFUSED = "The browser refused to copy. Download the file instead.";

async function fetchText(address: string): Promise<string> {
  const response = await fetch(address);
  if (!response.ok) throw new Error(`${address} did not load (${response.status})`);
  return response.text();
}

/** Safari copies only during the click, so it is handed the text as a promise. */
async function putOnClipboard(text: Promise<string>): Promise<void> {
  if (!("ClipboardItem" in window)) return navigator.clipboard.writeText(await text);
  const blob = text.then((whole) => new Blob([whole], { type: "text/plain" }));
  blob.catch(() => undefined);
  return navigator.clipboard.write([new window.ClipboardItem({ "text/plain": blob })]);
}

/** Gives what to tell the reader. */
async function copyFile(address: string): Promise<string> {
  const text = fetchText(address);
  const [fetched, copied] = await Promise.allSettled([text, putOnClipboard(text)]);
  if (fetched.status === "rejected") return NOT_FETCHED;
  return copied.status === "rejected" ? REFUSED : COPIED;
}

for (const offer of document.querySelectorAll("[data-option-file]")) {
  const link = offer.querySelector("a");
  const status = offer.querySelector("[role=status]");
  if (!link || !status) continue;
  offer.querySelector("button")?.addEventListener("click", async () => {
    status.textContent = "";
    status.textContent = await copyFile(link.href);
  });
}

export {};
