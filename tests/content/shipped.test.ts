import { expect, test } from "vitest";
import { runAtBuild } from "../../src/course/index.ts";
import { packReport, unpackReport } from "../../src/report/shipped.ts";

test("a report comes back whole from a page", async () => {
  const report = await runAtBuild(`import { None, Some } from "option-defaults";
const load = () => (console.log("load"), None().orElse(() => (console.log("inner"), Some(1))));
const early = load();
Some(2).orElse(() => early);
console.log(None().orElse(load));`);
  const json = JSON.stringify(packReport(report));
  expect(report.works).toHaveLength(1);
  expect(json.match(/"inner"/g)).toHaveLength(2);
  expect(unpackReport(JSON.parse(json))).toEqual(report);
});
