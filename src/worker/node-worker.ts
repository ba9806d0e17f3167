import { parentPort } from "node:worker_threads";
import { reportFault } from "../runtime/faults.ts";
import { prepareRealm, runProgram } from "./run.ts";

// The entry of the thread that runs lesson code at build time.

prepareRealm((event) => parentPort?.postMessage(event));
process.on("uncaughtException", reportFault);
process.on("unhandledRejection", reportFault);

// Lesson code that used these would work in the build and fail for the reader.
for (const name of ["process", "global", "setImmediate", "fetch"])
  Reflect.deleteProperty(globalThis, name);

parentPort?.once("message", runProgram);
