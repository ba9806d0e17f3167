// The offline copy, as the page and the service worker both see it.
//
// Files are stored under their hashes, and the stored manifest says which of them make up the
// copy. An update adds files first and swaps the manifest last, so the copy is always one whole
// deployment, and an interrupted download carries on where it stopped.
import { fetchManifest, isPage, type Manifest, MANIFEST_FILE, type SiteFile } from "./manifest.ts";

const DOWNLOADS_AT_ONCE = 6;

export interface DownloadOptions {
  signal?: AbortSignal;
  onProgress?(stored: SiteFile[], manifest: Manifest): void;
}

export class OfflineCopy {
  readonly #root: string;
  /** Of both the cache and its lock. Sites at different sub-paths of one origin keep apart. */
  readonly #name: string;

  /** @param root the full address of the landing page */
  constructor(root: string) {
    this.#root = root;
    this.#name = `option-defaults ${root}`;
  }

  /** Undefined until a download has finished. */
  async manifest(): Promise<Manifest | undefined> {
    return (await this.#match(this.#root + MANIFEST_FILE))?.json();
  }

  /** Whether anything is stored, if only part of a download. */
  takesSpace(): Promise<boolean> {
    return caches.has(this.#name);
  }

  /** @param path from the site's root. A page is found however its address is spelt. */
  async file(path: string): Promise<Response | undefined> {
    const spellings = [path, `${path}/`, path.replace(/index\.html$/, "")];
    const file = (await this.manifest())?.files.find((file) => spellings.includes(file.path));
    return file && this.#match(this.#keyOf(file));
  }

  /** Makes the copy, or brings it up to date. */
  async download(options: DownloadOptions): Promise<void> {
    const { signal } = options;
    await navigator.locks.request(this.#name, { signal }, async () => {
      await this.#store(await fetchManifest(this.#root, signal), options);
    });
  }

  /** Brings an existing copy up to date, unless that is already under way. */
  async catchUp(): Promise<void> {
    await navigator.locks.request(this.#name, { ifAvailable: true }, async (lock) => {
      const kept = lock && (await this.manifest());
      if (!kept) return;
      const latest = await fetchManifest(this.#root);
      if (latest.deployment !== kept.deployment) await this.#store(latest, {});
    });
  }

  async remove(): Promise<void> {
    await navigator.locks.request(this.#name, () => caches.delete(this.#name));
  }

  async #store(manifest: Manifest, { signal, onProgress }: DownloadOptions): Promise<void> {
    const cache = await caches.open(this.#name);
    const before = new Set((await cache.keys()).map((request) => request.url));
    const stored = manifest.files.filter((file) => before.has(this.#keyOf(file)));
    const queue = manifest.files.filter((file) => !stored.includes(file));

    const drainQueue = async (): Promise<void> => {
      for (let file = queue.shift(); file; file = queue.shift()) {
        await cache.put(this.#keyOf(file), await this.#fetch(file, manifest, signal));
        stored.push(file);
        onProgress?.(stored, manifest);
      }
    };
    // Settled, not raced: nothing may still be writing once the lock is released.
    const lanes = await Promise.allSettled(Array.from({ length: DOWNLOADS_AT_ONCE }, drainQueue));
    for (const lane of lanes) if (lane.status === "rejected") throw lane.reason;

    await cache.put(this.#root + MANIFEST_FILE, new Response(JSON.stringify(manifest)));
    for (const file of manifest.files) before.delete(this.#keyOf(file));
    before.delete(this.#root + MANIFEST_FILE);
    await Promise.all([...before].map((key) => cache.delete(key)));
  }

  /** Refuses a file from any other deployment, as a host may serve in the middle of an upload. */
  async #fetch(file: SiteFile, manifest: Manifest, signal?: AbortSignal): Promise<Response> {
    const response = await fetch(this.#root + file.path, { cache: "no-store", signal });
    if (!response.ok) throw new Error(`The site has no /${file.path} (${response.status}).`);
    const body = await response.arrayBuffer();
    // Some hosts rewrite HTML on the way out, so a page is known by its stamp instead of its hash.
    const belongs = isPage(file.path)
      ? new TextDecoder().decode(body).includes(manifest.deployment)
      : (await hashOf(body)) === file.hash;
    if (!belongs) throw new Error("The site changed during the download.");
    // A new response, because a browser will not show a stored one that was redirected.
    const type = response.headers.get("Content-Type") ?? "";
    return new Response(body, { headers: { "Content-Type": type } });
  }

  #keyOf(file: SiteFile): string {
    return `${this.#root}${file.path}?${encodeURIComponent(file.hash)}`;
  }

  #match(key: string): Promise<Response | undefined> {
    return caches.match(key, { cacheName: this.#name });
  }
}

async function hashOf(body: ArrayBuffer): Promise<string> {
  return btoa(String.fromCharCode(...new Uint8Array(await crypto.subtle.digest("SHA-256", body))));
}
