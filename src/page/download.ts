import { reportMissingFile } from "./missing-file.ts";

const downloads = new Map<string, Promise<Blob>>();

async function fetchWhole(url: string): Promise<Blob> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url} did not load (${response.status})`);
  return response.blob();
}

/** Fetches a file once for the page, whatever the host says of caching. A failure is not remembered. */
export function downloadOnce(url: string): Promise<Blob> {
  const download =
    downloads.get(url) ??
    fetchWhole(url).catch((error: unknown) => {
      downloads.delete(url);
      reportMissingFile();
      throw error;
    });
  downloads.set(url, download);
  return download;
}

/** An address from which the page, or a worker, can run these parts as one script. */
export function scriptAddress(...parts: BlobPart[]): string {
  return URL.createObjectURL(new Blob(parts, { type: "text/javascript" }));
}
