/** A worker's globals that would reach the network. In the sandbox each throws. */
export const REFUSED_GLOBALS = [
  "fetch",
  "XMLHttpRequest",
  "WebSocket",
  "EventSource",
  "importScripts",
  "Worker",
];

/** A program that called these by accident would end its own run without a word. */
export const REMOVED_GLOBALS = ["postMessage", "close"];
