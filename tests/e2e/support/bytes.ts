import { gzipSync } from "node:zlib";
import type { BrowserContext } from "@playwright/test";

export const KB = 1000;

/**
 * Starts noting what a browser context asks for, workers included. The function it returns gives
 * the gzipped size of all that so far, with a listing that explains a broken budget.
 */
export function countBytes(context: BrowserContext) {
  const urls = new Set<string>();
  context.on("request", (request) => {
    if (request.url().startsWith("http")) urls.add(request.url());
  });

  return async () => {
    const files = await Promise.all([...urls].map(weigh));
    files.sort((a, b) => b.bytes - a.bytes);
    return {
      total: files.reduce((sum, file) => sum + file.bytes, 0),
      listing: files.map(({ bytes, path }) => `${String(bytes).padStart(9)} ${path}`).join("\n"),
    };
  };
}

// Fetched again, because the browser does not hand over the body of everything a worker loads.
async function weigh(url: string) {
  const body = await (await fetch(url)).arrayBuffer();
  return { path: new URL(url).pathname, bytes: gzipSync(body).length };
}
