import { expect, test } from "vitest";
import { runAtBuild } from "../../../src/course/index.ts";
import { sayRun, sayVerdict } from "../../../src/lab/views/wording.ts";
import { CANCELLED } from "../../../src/sandbox/supervise.ts";

test("an error is spoken with its line, and a huge one is cut short", async () => {
  const said = sayRun(
    await runAtBuild('console.log("ready?");\nthrow new Error("e".repeat(1e5));'),
  );
  expect(said).toMatch(/^Failed\. Line 2: Error: e{1,400}… Printed 1 line\. ready\?$/);
});

test("a stopped run says so once", async () => {
  const report = { ...(await runAtBuild("")), state: "stopped", failure: CANCELLED } as const;
  expect(sayRun(report)).toBe("Stopped. Printed 0 lines.");
});

test("a failed check is spoken with its line", async () => {
  const mistake = { message: "`load` threw", line: 4, report: await runAtBuild("") };
  expect(sayVerdict({ passed: false, requirements: [], mistake })).toBe(
    "Not yet. Line 4: load threw.",
  );
});
