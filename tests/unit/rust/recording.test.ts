import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { spawnSync } from "node:child_process";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterEach, beforeEach, describe, expect, test } from "vitest";
import { readRecording, writeRecording } from "../../../src/course/rust-recording.ts";
import { findRustc } from "../../../src/rust/rustc.ts";

let folder: string;
let path: string;

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), "recording-"));
  path = join(folder, "kiwi.rs");
  writeFileSync(path, "fn main() {}\n");
});

afterEach(() => rmSync(folder, { recursive: true }));

const record = (env = process.env) =>
  spawnSync(process.execPath, ["scripts/record-rust.ts", path], { env, encoding: "utf8" });

test("a missing, stale or damaged recording is refused by name, with the cure", () => {
  expect(() => readRecording(path)).toThrow(/kiwi\.rs has no recording.*rust:record/);

  writeRecording(path, "rustc 1.95.0", { compiles: true, output: [] });
  writeFileSync(path, "fn main() {}\r\n");
  expect(readRecording(path).compiler).toBe("rustc 1.95.0");

  writeFileSync(path, "fn main() { loop {} }\n");
  expect(() => readRecording(path)).toThrow(/kiwi\.rs has changed.*rust:record/);

  writeFileSync(`${path}.json`, "<<<<<<< HEAD");
  expect(() => readRecording(path)).toThrow(/kiwi\.rs has a damaged recording/);
});

test("without rustc, recording says what to install", () => {
  const { status, stderr } = record({ ...process.env, PATH: folder });
  expect(status).toBe(1);
  expect(stderr).toContain("needs rustc");
});

describe.skipIf(!findRustc())("with rustc", () => {
  test("an error is recorded with its code, and without this machine's paths", () => {
    writeFileSync(path, "fn main() { Some(1).or(); }");
    expect(record().status).toBe(0);
    const { outcome } = readRecording(path);
    expect(outcome).toMatchObject({ compiles: false, errorCodes: ["E0061"] });
    expect(outcome.message.join("\n")).toMatch(/--> kiwi\.rs:1:[^]*--> library.core/);
  });

  test("a program that panics is not recorded", () => {
    writeFileSync(path, 'fn main() { panic!("bruised") }');
    const { status, stderr } = record();
    expect(status).toBe(1);
    expect(stderr).toMatch(/kiwi\.rs failed when run[^]*bruised/);
    expect(existsSync(`${path}.json`)).toBe(false);
  });
});
