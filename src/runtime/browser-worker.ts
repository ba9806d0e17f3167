import type { Program } from "../protocol/program.ts";
import { refuseNetwork } from "./explain.ts";
import { reportFault } from "./faults.ts";
import { define } from "./patch.ts";
import { prepareRealm, runProgram } from "./run.ts";
import { REFUSED_GLOBALS, REMOVED_GLOBALS } from "../protocol/withheld-globals.ts";

// The entry of the sandboxed worker.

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
