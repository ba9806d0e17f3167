import { readerCases, sourceOf } from "../fixtures/reader-programs.ts";
import { expect, test, TOUCH_DEVICE } from "./support/test.ts";

test.use(TOUCH_DEVICE);

const oneKindOfQuote = (lines) => lines.map((line) => line.replaceAll("'", '"'));

// One page takes them all in turn, so each also shows that the one before left nothing behind.
test("each program that readers type or paste gets its right result", async ({ page, lab }) => {
  test.slow();
  await page.goto("/playground/");
  const playground = lab("playground");

  for (const program of readerCases) {
    await test.step(program.name, async () => {
      const { output, shows = [], never = [], line, steps, wastedLogs } = program;
      await playground.run(sourceOf(program));
      const state = await playground.root.getAttribute("data-state");
      if (!program.anyState) expect.soft(state).toBe(program.state ?? "done");

      const logs = await playground.logs.allTextContents();
      const errors = await playground.error.allTextContents();
      expect.soft(errors).toHaveLength(state === "done" ? 0 : 1);
      if (output) expect.soft(oneKindOfQuote(logs)).toEqual(oneKindOfQuote(output));
      for (const pattern of shows) expect.soft([...logs, ...errors].join("\n")).toMatch(pattern);
      for (const pattern of never)
        expect.soft([...logs, ...errors].join("\n")).not.toMatch(pattern);
      const wasted = await playground.root
        .locator('[data-log][data-wasted="true"]')
        .allTextContents();
      if (wastedLogs) expect.soft(wasted).toEqual(wastedLogs);
      if (line) expect.soft(await playground.error.getAttribute("data-line")).toBe(String(line));
      if (!steps) return;
      const traced = await playground.steps.evaluateAll((elements) =>
        elements.map(
          ({ dataset }) =>
            `${dataset.method} ${dataset.fate}${dataset.empty === "true" ? " empty" : ""}${dataset.stored === "true" ? " stored" : ""}`,
        ),
      );
      expect.soft(traced).toEqual(steps);
    });
  }
});
