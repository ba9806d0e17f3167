import { gzipSync } from "node:zlib";
import type { BrowserContext, Page } from "@playwright/test";

export const KB = 1000;

// Fetched again, because the browser does not hand over the body of everything a worker loads.
async function weighFile(url: string) {
  const body = await (await fetch(url)).arrayBuffer();
  return { path: new URL(url).pathname, bytes: gzipSync(body).length };
}

/** The gzipped size of these files, with a listing that explains a broken budget. */
async function weigh(urls: Iterable<string>) {
  const files = await Promise.all([...new Set(urls)].map(weighFile));
  files.sort((a, b) => b.bytes - a.bytes);
  return {
    total: files.reduce((sum, file) => sum + file.bytes, 0),
    listing: files.map(({ bytes, path }) => `${String(bytes).padStart(9)} ${path}`).join("\n"),
  };
}

/** Weighs all that a loaded page asked for up to its load event, and its icon. */
export async function bytesToRead(page: Page) {
  const urls = await page.evaluate(() => {
    const [{ name, loadEventEnd }] = performance.getEntriesByType("navigation");
    const early = performance
      .getEntriesByType("resource")
      .filter(({ startTime }) => startTime <= loadEventEnd);
    return [name, document.querySelector("link[rel~=icon]").href, ...early.map(({ name }) => name)];
  });
  return weigh(urls);
}

/**
 * Starts noting what a browser context asks for, workers included. The function it returns weighs
 * all that so far. It always counts the next page too, whose prefetch the context does not report.
 */
export function countBytes(context: BrowserContext) {
  const urls: string[] = [];
  context.on("request", (request) => {
    if (request.url().startsWith("http")) urls.push(request.url());
  });
  return async () => {
    const next = context.pages()[0].locator('a[rel="next"]');
    return weigh([...urls, ...(await next.evaluateAll((links) => links.map(({ href }) => href)))]);
  };
}
