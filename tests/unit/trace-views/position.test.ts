import { expect, test } from "vitest";
import { framesOf } from "../../../src/trace-views/frames.ts";
import { firstFallback, momentOf, rowOf } from "../../../src/trace-views/position.ts";
import { timelineRows } from "../../../src/trace-views/rows.ts";
import { run } from "./support.ts";

test("moments and rows lead to each other, in a report that was shipped as JSON too", async () => {
  const { report } = await run('console.log("a"); full.unwrapOr(load(2)); empty.orElse(None);');
  const shipped = JSON.parse(JSON.stringify(report));
  const [frames, rows] = [framesOf(shipped), timelineRows(shipped)];
  expect(firstFallback(frames)).toBe(1);
  expect(frames.map((frame) => rowOf(rows, frame))).toEqual([0, 1, 2, 1, 1, 3, 3, 3]);
  expect(rows.map((row) => momentOf(frames, row))).toEqual([0, 1, 2, 5]);
});
