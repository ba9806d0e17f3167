import type { Program } from "../protocol/program.ts";
import { refuseNetwork } from "../runtime/explain.ts";
import { reportFault } from "../runtime/faults.ts";
import { loadReaderCodeWith, namesEvaluatedCode } from "../runtime/modules.ts";
import { nameReaderFile, READER_FILE } from "../runtime/stack.ts";
import { PROBE_PREFIX } from "../protocol/specifiers.ts";
import { define } from "../runtime-core/patch.ts";
import { prepareRealm, runProgram } from "./run.ts";
import { REFUSED_GLOBALS, REMOVED_GLOBALS } from "../protocol/withheld-globals.ts";

// The entry of the sandboxed worker.

const loadScripts = Reflect.get(globalThis, "importScripts").bind(globalThis) as (
  url: string,
) => void;

// WebKit gives evaluated code no name in a stack trace, and hides its errors. A script has both.
function loadAsScript(code: string): unknown {
  const url = URL.createObjectURL(
    new Blob([`self.${PROBE_PREFIX}=${code}`], { type: "text/javascript" }),
  );
  nameReaderFile(url);
  try {
    loadScripts(url);
    return Reflect.get(globalThis, PROBE_PREFIX);
  } catch {
    nameReaderFile(READER_FILE);
    return undefined;
  } finally {
    Reflect.deleteProperty(globalThis, PROBE_PREFIX);
    URL.revokeObjectURL(url);
  }
}

// Only there, since loading a script waits for the browser's other processes.
if (!namesEvaluatedCode()) loadReaderCodeWith(loadAsScript);

prepareRealm(postMessage.bind(globalThis));

for (const name of REFUSED_GLOBALS) {
  define(globalThis, name, function () {
    refuseNetwork(name);
  });
}
for (const name of REMOVED_GLOBALS) Reflect.deleteProperty(globalThis, name);

addEventListener("error", (event) => {
  event.preventDefault();
  reportFault(event.error);
});
addEventListener("unhandledrejection", (event) => {
  event.preventDefault();
  reportFault(event.reason);
});
addEventListener("message", (event: MessageEvent<Program>) => runProgram(event.data), {
  once: true,
});
