import { globSync, readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { listChapters } from "../../src/course/chapters.ts";
import { questionFor } from "../../src/practice/seeds/question.ts";
import { markCases } from "../fixtures/mark-programs.ts";
import { readerCases, sourceOf } from "../fixtures/reader-programs.ts";
import { NEW_TITLE, test } from "./support/deployment.ts";
import { ENGINES, useLab } from "./support/engines.ts";

const SLOW = "This is slow, so it runs only when CI is set.";

const oneKindOfQuote = (lines) => lines.map((line) => line.replaceAll("'", '"'));

const countSlips = () => document.querySelectorAll("[data-slip]").length;

for (const [engine, { isInstalled, open }] of Object.entries(ENGINES)) {
  test.describe(`in ${engine}`, () => {
    test.skip(!isInstalled && !process.env.CI, `${engine} is not installed; CI requires it.`);
    test.slow();

    // One page takes them all in turn, so each also shows that the one before left nothing behind.
    test("each program that readers type or paste gets its right result", async ({ baseURL }) => {
      test.skip(!process.env.CI && engine !== "Chromium", SLOW);
      await using tab = await open();
      await tab.goto(`${baseURL}/playground/`);
      for (const program of [...readerCases, ...markCases].filter(
        ({ notIn }) => notIn !== engine,
      )) {
        const { name, output, shows = [], never = [], line, steps, wastedLogs } = program;
        const run = await tab.evaluate(useLab, "playground", "Run", sourceOf(program));
        const text = [...run.logs, run.error].join("\n");
        const soft = (actual) => expect.soft(actual, `${name}: ${run.error}`);
        if (!program.anyState) soft(run.state).toBe(program.state ?? "done");
        soft(run.error !== "").toBe(run.state !== "done");
        if (output) soft(oneKindOfQuote(run.logs)).toEqual(oneKindOfQuote(output));
        for (const pattern of shows) soft(text).toMatch(pattern);
        for (const pattern of [...never, /\$probe/]) soft(text).not.toMatch(pattern);
        if (line) soft(run.line).toBe(line);
        if (steps) soft(run.steps).toEqual(steps);
        if (wastedLogs) soft(run.wastedLogs).toEqual(wastedLogs);
        if ("slips" in program) soft(await tab.evaluate(countSlips)).toBe(program.slips);
      }
    });

    test("every lesson runs as it did in the build, starters fail and solutions pass", async ({
      baseURL,
    }) => {
      test.skip(!process.env.CI, SLOW);
      await using tab = await open();
      for (const { slug, folder } of listChapters()) {
        await tab.goto(`${baseURL}/${slug}/`);
        const ids = await tab.evaluate(() =>
          [...document.querySelectorAll("[data-lab]")].map((it) => it.dataset.lab),
        );
        for (const id of ids) {
          const brief = ({ logs, steps, line }) => ({
            steps,
            line,
            logs: logs.map((it) => it.replace(/^TypeError.*/, "TypeError")),
          });
          const shipped = await tab.evaluate(useLab, id, "");
          expect.soft(brief(await tab.evaluate(useLab, id, "Run")), id).toEqual(brief(shipped));
          const [solution] = globSync(`${folder}/exercises/${id.split("/")[1]}/solution.ts`);
          if (!solution) continue;
          const starter = await tab.evaluate(useLab, id, "Check");
          const solved = await tab.evaluate(useLab, id, "Check", readFileSync(solution, "utf8"));
          expect.soft([starter.verdict, solved.verdict], id).toEqual(["failed", "passed"]);
        }
      }
    });

    test("code is coloured, and each fate is underlined", async ({ baseURL }) => {
      await using tab = await open();
      await tab.goto(`${baseURL}/or/`);
      const look = await tab.evaluate(() => {
        const underline = getComputedStyle(
          document.querySelector("[data-underline=wasted]"),
          "::before",
        );
        const colours = [...document.querySelectorAll(".codebox code span")].map(
          (it) => getComputedStyle(it).color,
        );
        return [
          underline.textDecorationLine,
          underline.textDecorationStyle,
          new Set(colours).size > 4,
        ];
      });
      expect(look).toEqual(["underline", "wavy", true]);
    });

    test("a practice question is marked by a run", async ({ baseURL }) => {
      await using tab = await open();
      await tab.goto(`${baseURL}/practice/#seed/2`);
      const choices = () => document.querySelectorAll("[data-question] [data-choice]").length;
      await expect.poll(() => tab.evaluate(choices)).toBeGreaterThan(0);
      const right = questionFor(2).choices.findIndex(({ belief }) => !belief);
      await tab.evaluate(async (right) => {
        document.querySelectorAll("[data-question] [data-choice]")[right].click();
        await new Promise((resolve) => setTimeout(resolve));
        document.querySelector("[data-question] form").requestSubmit();
      }, right);
      const reply = () => document.querySelector(".predict-reply")?.textContent ?? "";
      await expect.poll(() => tab.evaluate(reply)).toContain("Right.");
    });

    test("Monaco takes over, and underlines a type error", async ({ baseURL }) => {
      await using tab = await open();
      await tab.goto(`${baseURL}/playground/`);
      await tab.evaluate(() => {
        const textarea = document.querySelector("[data-lab] textarea");
        textarea.value = 'const count: number = "three";';
        textarea.dispatchEvent(new Event("input", { bubbles: true }));
      });
      const underlines = () => document.querySelectorAll(".squiggly-error").length;
      await expect.poll(() => tab.evaluate(underlines), { timeout: 120_000 }).toBe(1);
    });

    test("a tab left open across a deployment reloads", async ({ site }) => {
      await using tab = await open();
      await tab.goto(`${site.root}playground/`);
      site.redeploy();
      // A namespace needs a file that no tab fetches ahead of need.
      const edit = () => {
        const textarea = document.querySelector("[data-lab] textarea");
        textarea.value = "namespace N { export const n = 1 }";
        textarea.dispatchEvent(new Event("input", { bubbles: true }));
      };
      // A tab that was still fetching ahead has found out by itself, and is reloading already.
      await tab.evaluate(edit).catch(() => {});
      // A page that is reloading answers nothing.
      await expect
        .poll(() => tab.evaluate(() => document.title).catch(() => ""))
        .toMatch(NEW_TITLE);
    });

    test("Keep offline succeeds, and says so", async ({ baseURL }) => {
      await using tab = await open();
      await tab.goto(`${baseURL}/offline/`);
      const state = () =>
        tab.evaluate(() => document.querySelector("offline-control").dataset.state);
      await expect.poll(state).toBe("offered");
      await tab.evaluate(() => document.querySelector("button[name=keep]").click());
      await expect.poll(state, { timeout: 120_000 }).toMatch(/kept|failed/);
      expect(await state()).toBe("kept");
    });
  });
}
