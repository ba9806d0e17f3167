import type { Program } from "../compile/program.ts";
import { refuseNetwork } from "./explain.ts";
import { reportFault } from "./faults.ts";
import { define } from "./patch.ts";
import { prepareRealm, runProgram } from "./run.ts";

// The entry of the sandboxed worker.

prepareRealm(postMessage.bind(globalThis));

for (const name of [
  "fetch",
  "XMLHttpRequest",
  "WebSocket",
  "EventSource",
  "importScripts",
  "Worker",
]) {
  define(globalThis, name, function () {
    refuseNetwork(name);
  });
}
// A program that called these by accident would end its own run without a word.
for (const name of ["postMessage", "close"]) Reflect.deleteProperty(globalThis, name);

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
