import { parentPort } from "node:worker_threads";
import { reportFault } from "./faults.ts";
import { prepareRealm, runProgram } from "./run.ts";

// The entry of the thread that runs lesson code at build time.

prepareRealm((event) => parentPort?.postMessage(event));
process.on("uncaughtException", reportFault);
process.on("unhandledRejection", reportFault);
parentPort?.once("message", runProgram);
