import { globSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { runAtBuild } from "../../src/course/index.ts";
import { listRustPrograms, type Outcome, readRecording } from "../../src/rust/recording.ts";
import { compileAndRun, findRustc, RUSTC_NEEDED } from "../../src/rust/rustc.ts";

const programs = listRustPrograms();
const twins = programs.filter((path) => path.includes("/examples/"));

test("each recording belongs to a program", () => {
  expect(globSync("{content,tests}/**/*.rs.json")).toHaveLength(programs.length);
});

test.each(programs)("%s has a current recording that names no machine's paths", (path) => {
  expect(JSON.stringify(readRecording(path))).not.toMatch(/(-->|:::) (\/|\w:)/);
});

test.each(twins)("%s prints the same lines as its TypeScript twin", async (path) => {
  const report = await runAtBuild(readFileSync(path.replace(/\.rs$/, ".ts"), "utf8"));
  const output = report.logs.flatMap((log) => log.text.split("\n"));
  expect(output).not.toEqual([]);
  expect(readRecording(path).outcome).toEqual({ compiles: true, output });
});

describe.skipIf(!findRustc())(`rechecked where there is ${RUSTC_NEEDED}`, () => {
  // A message's wording differs between compiler versions; its code does not.
  const withoutWording = (outcome: Outcome) => ({ ...outcome, message: undefined });

  test.each(programs)("%s", (path) => {
    const { outcome } = readRecording(path);
    expect(withoutWording(compileAndRun(path))).toEqual(withoutWording(outcome));
  });
});
