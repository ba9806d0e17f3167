import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { checkAndSeek } from "../../../src/course/audit.ts";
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

test("a failed check is spoken with its rule, its wrong step and its cause", async () => {
  const home = "content/chapters/03-or-else/exercises/skip-the-disk";
  const source = readFileSync(`${home}/starter.ts`, "utf8");
  expect(sayVerdict(await checkAndSeek(source, home), source)).toMatch(
    /^Not yet: 2 of 3 rules met\. Broken rule: Call readDisk .* Expected: does not call readDisk.* Yours: calls readDisk.* Line 7: readDisk\(\) is evaluated/,
  );
});
