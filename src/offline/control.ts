import { find } from "../page/dom.ts";
import { href } from "../page/href.ts";
import { OfflineCopy } from "./copy.ts";
import { fetchManifest, type Manifest, type SiteFile, totalOf, WORKER_FILE } from "./manifest.ts";

type State = "unavailable" | "offered" | "downloading" | "kept" | "failed";
type Action = "keep" | "cancel" | "remove";

const root = new URL(href("/"), location.href).href;
const copy = new OfflineCopy(root);

function megabytes(files: SiteFile[], size: "bytes" | "gzippedBytes"): string {
  return `${(totalOf(files, size) / 1e6).toFixed(1)}\u00a0MB`;
}

function explain(error: Error): string {
  if (error.name === "QuotaExceededError") return "This device has too little free space.";
  if (error.name === "SecurityError") return "This browser does not let the site store files.";
  // What fetch throws when there is no answer.
  if (error.name === "TypeError") return "The site could not be reached.";
  return error.message;
}

/** Not one from further up the same origin, which would be another site's. */
async function ownWorker(): Promise<ServiceWorkerRegistration | undefined> {
  const registration = await navigator.serviceWorker.getRegistration(root);
  return registration?.scope === root ? registration : undefined;
}

class OfflineControl extends HTMLElement {
  #download = new AbortController();

  connectedCallback(): void {
    if (import.meta.env.DEV) {
      this.#show("unavailable", "Only a built site can be kept offline: use npm start.", []);
    } else if (!("serviceWorker" in navigator)) {
      const reason = isSecureContext
        ? "This browser, or this private window, cannot keep a site offline."
        : "A browser keeps a site offline only from an https address or from localhost.";
      this.#show("unavailable", reason, []);
    } else {
      this.#button("keep").addEventListener("click", () => this.#act(() => this.#keep()));
      this.#button("remove").addEventListener("click", () => this.#act(() => this.#remove()));
      this.#button("cancel").addEventListener("click", () => this.#download.abort());
      void this.#act();
    }
  }

  /** Does what the reader asked, if anything, and then shows how things stand. */
  async #act(action?: () => Promise<void>): Promise<void> {
    try {
      await action?.();
      await this.#showStanding();
    } catch (error) {
      const isPartial = await copy.takesSpace().catch(() => false);
      const next = isPartial ? "Trying again carries on from where it stopped." : "";
      const message = `The course is not kept offline yet. ${explain(error as Error)} ${next}`;
      this.#show("failed", message, isPartial ? ["keep", "remove"] : ["keep"]);
    }
  }

  async #showStanding(): Promise<void> {
    const kept = (await ownWorker()) && (await copy.manifest());
    if (kept) {
      const space = megabytes(kept.files, "bytes");
      const message = `The course is kept on this device and works offline. It takes ${space}.`;
      return this.#show("kept", message, ["remove"]);
    }
    const { files } = await fetchManifest(root);
    const [download, space] = [megabytes(files, "gzippedBytes"), megabytes(files, "bytes")];
    const message = `The whole course is a download of about ${download}, and takes ${space} on this device.`;
    this.#show("offered", message, (await copy.takesSpace()) ? ["keep", "remove"] : ["keep"]);
  }

  async #keep(): Promise<void> {
    const { signal } = (this.#download = new AbortController());
    this.#show("downloading", "Downloading. Keep this page open until it is done.", ["cancel"]);
    find(this, "progress").removeAttribute("value");
    find(this, ".progress span").textContent = "";
    try {
      await navigator.serviceWorker.register(root + WORKER_FILE);
      await copy.download({ signal, onProgress: (...progress) => this.#showProgress(...progress) });
      await navigator.serviceWorker.ready;
      // Asks the browser not to clear the copy when space runs short. It may say no.
      void navigator.storage?.persist?.();
    } catch (error) {
      if (!signal.aborted) throw error;
      await this.#remove();
    }
  }

  async #remove(): Promise<void> {
    await (await ownWorker())?.unregister();
    await copy.remove();
  }

  #showProgress(stored: SiteFile[], { files }: Manifest): void {
    const bar = find<HTMLProgressElement>(this, "progress");
    bar.value = totalOf(stored, "gzippedBytes") / totalOf(files, "gzippedBytes");
    const total = megabytes(files, "gzippedBytes");
    find(this, ".progress span").textContent = `${Math.floor(bar.value * 100)}% of ${total}`;
  }

  #show(state: State, message: string, actions: Action[]): void {
    const hadFocus = this.contains(document.activeElement);
    this.dataset.state = state;
    find(this, "[role=status]").textContent = message;
    find(this, ".progress").hidden = state !== "downloading";
    for (const button of this.querySelectorAll("button")) {
      button.hidden = !actions.includes(button.name as Action);
    }
    // The button that was pressed has gone, and focus must not go with it.
    if (hadFocus && actions[0]) this.#button(actions[0]).focus();
  }

  #button(action: Action): HTMLElement {
    return find(this, `button[name=${action}]`);
  }
}

customElements.define("offline-control", OfflineControl);
