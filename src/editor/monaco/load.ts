import { monacoScript, monacoStyle, monacoWorker, typescript } from "virtual:large-files";
import { create } from "../../page/dom.ts";
import { downloadOnce, scriptAddress } from "../../page/download.ts";
import type { MonacoSchedule } from "../types.ts";
import type { OpenMonaco } from "./editor.ts";

let loading: Promise<OpenMonaco> | undefined;

function importMonaco(script: Blob): Promise<typeof import("./editor.ts")> {
  return import(/* @vite-ignore */ scriptAddress(script));
}

async function load({
  whenMonacoMayDownload,
  whenMonacoMayStart,
}: MonacoSchedule): Promise<OpenMonaco> {
  const coresAreFree = whenMonacoMayStart();
  await whenMonacoMayDownload();
  // All four before any is run, since Monaco cannot recover from a worker that fails to load.
  const [script, style, service, compiler] = await Promise.all([
    downloadOnce(monacoScript),
    downloadOnce(monacoStyle).then((blob) => blob.text()),
    downloadOnce(monacoWorker),
    downloadOnce(typescript),
  ]);
  await coresAreFree;

  const importCompiler = `import * as TYPESCRIPT from "${scriptAddress(compiler)}";`;
  const worker = new Worker(scriptAddress(importCompiler, service), {
    name: "typescript",
    type: "module",
  });
  const started = new Promise((resolve, reject) => {
    worker.addEventListener("message", resolve, { once: true });
    worker.addEventListener("error", reject);
  });
  try {
    const [bundle] = await Promise.all([importMonaco(script), started]);
    const open = bundle.startMonaco(worker);
    document.head.append(create("style", { textContent: style }));
    return open;
  } catch (error) {
    worker.terminate();
    throw error;
  }
}

/** Loads the page's one Monaco. After a failure, the next call tries again. */
export function loadMonaco(schedule: MonacoSchedule): Promise<OpenMonaco> {
  return (loading ??= load(schedule).catch((error: unknown) => {
    loading = undefined;
    throw error;
  }));
}
