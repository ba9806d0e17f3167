import { h } from "preact";
import { render } from "preact-render-to-string";
import { expect, test } from "vitest";
import { timelineRows, visibility } from "../../../src/trace-views/rows.ts";
import { TracePanel } from "../../../src/trace-views/TracePanel.tsx";
import { run } from "./support.ts";

/** The rows that show at first, indented by depth. */
async function shown(code: string) {
  const { report } = await run(code);
  const rows = timelineRows(report);
  const steps = rows.flatMap(({ content }) => (content.kind === "cause" ? [content.entry] : []));
  expect(steps.map(({ id }) => id)).toEqual(report.steps.map(({ id }) => id));
  const visible = visibility(rows, new Set());
  return rows
    .filter((_, index) => visible[index])
    .map(({ content, depth }) => {
      const indent = "  ".repeat(depth);
      if (content.kind === "fold")
        return `${indent}${content.label} ${JSON.stringify(content.outcomes)}`;
      if (content.kind === "logs") {
        return (
          indent + (content.late ? "later " : "") + content.lines.map(({ text }) => text).join("|")
        );
      }
      const cause = content.causedBy ? ` from ${content.causedBy.method}` : "";
      return `${indent}${content.entry.method} ${content.entry.fate}${cause}`;
    });
}

test("logs and inner steps nest under their fallback", async () => {
  expect(
    await shown("console.log(full.unwrapOr(empty.getOrInsertWith(() => load(2) + load(3))))"),
  ).toEqual(["unwrapOr wasted", "  getOrInsertWith used", "    load 2|load 3", "1"]);
});

test("a loop folds although its values differ, and the odd round out stays", async () => {
  expect(await shown("for (let i = 0; i < 5; i++) empty.getOrInsert(load(i));")).toEqual([
    "getOrInsert used",
    "  load 0",
    "getOrInsert wasted",
    "  load 1",
    'This step runs 3 more times {"wasted":3}',
  ]);
});

test("a group of steps folds as one", async () => {
  expect(
    await shown("for (let i = 0; i < 50; i++) console.log(empty.or(Some(i)).unwrapOr(0));"),
  ).toEqual([
    "or used",
    "unwrapOr unused",
    "0",
    'These 2 steps run 49 more times {"used":49,"unused":49}',
  ]);
});

test("a long loop of mixed fates folds, and counts each", async () => {
  const code =
    'const m = new Map(); for (const c of "abacabadabae") m.getOrInsertComputed(c, () => 1);';
  expect(await shown(code)).toEqual([
    "getOrInsertComputed used",
    'This step runs 11 more times {"used":4,"skipped":7}',
  ]);
});

test("the same call written out three times is no loop", async () => {
  expect(await shown("full.unwrapOr(0); full.unwrapOr(0); full.unwrapOr(0);")).toHaveLength(3);
});

test("a step begun late keeps its place in time and names its cause", async () => {
  const code = `empty.getOrInsertWith(async () => { await 0; load(1); full.unwrapOr(0); });
    full.or(full);`;
  expect(await shown(code)).toEqual([
    "getOrInsertWith used",
    "  later load 1",
    "or unused",
    "unwrapOr unused from getOrInsertWith",
  ]);
});

test("deep recursion folds, and ships every step in little markup", async () => {
  const code = "const down = (n) => (n ? empty.unwrapOr(down(n - 1)) : 0); down(2000);";
  expect((await shown(code)).at(-1)?.trim()).toBe('Steps nested deeper still {"used":1995}');
  const html = render(h(TracePanel, await run(code)));
  expect(html.match(/data-step/g)).toHaveLength(2000);
  expect(html.length).toBeLessThan(2000 * 100);
});
