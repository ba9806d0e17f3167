// Registered only for a reader who asks to keep the course. The network comes first, so that a
// new deployment shows at the next load; the copy answers when the network does not.
import { OfflineCopy } from "./copy.ts";
import { MANIFEST_FILE } from "./manifest.ts";

// TypeScript's worker types cannot share a program with the DOM's, so these are the few it needs.
interface WorkerEvent {
  request: Request;
  respondWith(response: Promise<Response>): void;
  waitUntil(work: Promise<unknown>): void;
}
declare const self: {
  registration: { scope: string };
  clients: { claim(): Promise<void> };
  skipWaiting(): Promise<void>;
  addEventListener(type: string, listener: (event: WorkerEvent) => void): void;
};

/** How long a connection may say nothing before it counts as down. */
const PATIENCE_MS = 3000;

const root = self.registration.scope;
const copy = new OfflineCopy(root);

self.addEventListener("install", (event) => event.waitUntil(self.skipWaiting()));
self.addEventListener("activate", (event) => event.waitUntil(self.clients.claim()));

self.addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.method !== "GET" || !request.url.startsWith(root)) return;
  const path = new URL(request.url).pathname.slice(new URL(root).pathname.length);
  // The copy's own downloads go straight out: through here, Cancel could not stop them.
  if (path === MANIFEST_FILE || request.cache === "no-store") return;

  event.respondWith(answer(request, path));
  // A failed attempt leaves the copy whole, and the next page load tries again.
  if (request.mode === "navigate") event.waitUntil(copy.catchUp().catch(() => undefined));
});

async function answer(request: Request, path: string): Promise<Response> {
  const kept = await copy.file(path);
  // The name of such a file holds its hash, so the network has nothing newer.
  if (path.startsWith("_astro/")) return kept ?? fetch(request);

  const fresh = fetch(request, { cache: "no-cache" });
  if (kept) return (await promptAnswer(fresh)) ?? kept;
  return request.mode === "navigate" ? fresh.catch(notFoundPage) : fresh;
}

/** Undefined if the network fails, stalls or answers with an error. */
function promptAnswer(fresh: Promise<Response>): Promise<Response | undefined> {
  return Promise.race([
    fresh.then((response) => (response.status < 400 ? response : undefined)).catch(() => undefined),
    new Promise<undefined>((resolve) => setTimeout(resolve, PATIENCE_MS)),
  ]);
}

async function notFoundPage(): Promise<Response> {
  const page = await copy.file("404.html");
  return page ? new Response(page.body, { status: 404, headers: page.headers }) : Response.error();
}
