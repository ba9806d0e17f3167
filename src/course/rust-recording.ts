import { createHash } from "node:crypto";
import { existsSync, globSync, readFileSync, writeFileSync } from "node:fs";
import * as v from "valibot";
import { readLessonFile } from "./chapters.ts";

const lines = v.array(v.string());
const outcome = v.variant("compiles", [
  v.object({ compiles: v.literal(true), output: lines }),
  v.object({ compiles: v.literal(false), errorCodes: lines, message: lines }),
]);
const recording = v.object({ compiler: v.string(), sourceSha256: v.string(), outcome });

/** What a Rust program printed, or why it did not compile. */
export type RustOutcome = v.InferOutput<typeof outcome>;
export type RustcRecord = v.InferOutput<typeof recording>;

/** Every Rust program in the project. Each has a recording beside it. */
export function listRustPrograms(): string[] {
  return globSync("{content,tests}/**/*.rs")
    .map((path) => path.replaceAll("\\", "/"))
    .sort();
}

/** A program is of edition 2021, unless its name ends in another: `closure-2018.rs`. */
export function editionOf(path: string): string {
  return /-(20\d\d)\.rs$/.exec(path)?.[1] ?? "2021";
}

function recordingPath(path: string): string {
  return `${path}.json`;
}

function hashOf(path: string): string {
  const source = readLessonFile(path).replaceAll("\r\n", "\n");
  return createHash("sha256").update(source).digest("hex");
}

function parseRecording(json: string): RustcRecord | undefined {
  try {
    return v.parse(recording, JSON.parse(json));
  } catch {
    return undefined;
  }
}

/** What rustc made of the program at `path`. Throws unless that was this very source. */
export function readRecording(path: string): RustcRecord & { edition: string } {
  const hash = hashOf(path);
  const refusal = (problem: string): Error =>
    new Error(`${path} ${problem}. With rustc installed, run: npm run rust:record -- ${path}`);

  if (!existsSync(recordingPath(path))) throw refusal("has no recording");
  const found = parseRecording(readFileSync(recordingPath(path), "utf8"));
  if (!found) throw refusal("has a damaged recording");
  if (found.sourceSha256 !== hash) throw refusal("has changed since it was recorded");
  return { ...found, edition: editionOf(path) };
}

export function writeRecording(path: string, compiler: string, outcome: RustOutcome): void {
  const made: RustcRecord = { compiler, sourceSha256: hashOf(path), outcome };
  writeFileSync(recordingPath(path), `${JSON.stringify(made, null, 2)}\n`);
}
