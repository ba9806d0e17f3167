import * as files from "virtual:monaco-files";
import { reportMissingFile } from "../../page/missing-file.ts";
import type { OpenMonaco } from "./editor.ts";

let loading: Promise<OpenMonaco> | undefined;
let failedImports = 0;

async function importScript(): Promise<typeof import("./editor.ts")> {
  try {
    // A browser remembers a failed import by its address, and a new fragment makes a new address.
    return await import(
      /* @vite-ignore */ files.script + (failedImports ? `#${failedImports}` : "")
    );
  } catch (error) {
    failedImports++;
    throw error;
  }
}

function addStylesheet(href: string): Promise<void> {
  const link = Object.assign(document.createElement("link"), { rel: "stylesheet", href });
  return new Promise((resolve, reject) => {
    link.onload = () => resolve();
    link.onerror = () => {
      link.remove();
      reject(new Error(`Could not load ${href}`));
    };
    document.head.append(link);
  });
}

/** Monaco cannot recover from a worker that fails to load, so have each in the cache first. */
async function download(url: string): Promise<void> {
  const response = await fetch(url, { priority: "low" });
  if (!response.ok) throw new Error(`Could not load ${url}`);
  await response.blob();
}

async function load(): Promise<OpenMonaco> {
  const workers = { editor: files.editorWorker, typescript: files.typescriptWorker };
  const [{ startMonaco }] = await Promise.all([importScript(), addStylesheet(files.style)]);
  // Afterwards, so that the largest file does not compete with the compiler for a first run.
  await Promise.all(Object.values(workers).map(download));
  return startMonaco(workers);
}

/** Loads the page's one Monaco. After a failure, the next call tries again. */
export function loadMonaco(): Promise<OpenMonaco> {
  return (loading ??= load().catch((error: unknown) => {
    loading = undefined;
    reportMissingFile();
    throw error;
  }));
}
