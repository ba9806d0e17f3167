import { Console } from "node:console";
import { Writable } from "node:stream";
import ts from "typescript";
import * as library from "../../../src/option/index.ts";
import { installMapUpsert } from "../../../src/runtime/map-upsert.ts";
import { runInNode } from "../../../src/course/node-host.ts";
import { IMPORT } from "../../fixtures/reader-programs.ts";

installMapUpsert();

const AsyncFunction = (async () => {}).constructor;

export const runBare = async (source, fakes) => (await runInNode({ source }, fakes)).report;

/** Runs code with the import as its first line. */
export const run = (code) => runBare(`${IMPORT}\n${code}`);

export const outputOf = (report) => report.logs.map(({ text }) => text);

export const stepsOf = (report) =>
  report.steps.map(
    ({ method, fate, empty, stored }) =>
      `${method} ${fate}${empty ? " empty" : ""}${stored ? " stored" : ""}`,
  );

/** What the code prints when TypeScript compiles it and Node's own console prints it. */
export async function plainOutput(code) {
  const { outputText } = ts.transpileModule(code, {
    compilerOptions: { target: ts.ScriptTarget.ES2024, module: ts.ModuleKind.Preserve },
  });
  const lines = [];
  const stdout = new Writable({
    write(chunk, _, done) {
      lines.push(String(chunk).replace(/\n$/, ""));
      done();
    },
  });
  const scope = { ...library, console: new Console({ stdout, colorMode: false }) };
  await new AsyncFunction(...Object.keys(scope), `"use strict";${outputText}`)(
    ...Object.values(scope),
  );
  return lines;
}
