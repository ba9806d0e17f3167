// The rules that hold in any window, tried on a seeded sample of windows and labs.
// For a wider search: WINDOW_CASES=200 WINDOW_SEED=7 npm run test:e2e -- windows
import { globSync, readFileSync } from "node:fs";
import { basename, dirname } from "node:path";
import * as fc from "fast-check";
import { slugOf } from "../../src/course/chapters.ts";
import { CodeEditor } from "./support/editor.ts";
import { measureBars, whyHidden } from "./support/sight.ts";
import { expect, PHONE, test } from "./support/test.ts";

test.describe.configure({ mode: "parallel" });

/** The labs that the chapters place with this component. */
function labsOf(component: string) {
  return globSync("content/chapters/*/index.mdx")
    .sort()
    .flatMap((path) =>
      [...readFileSync(path, "utf8").matchAll(RegExp(`<${component}\\s+name="(.+?)"`, "g"))].map(
        ([, name]) => `${slugOf(basename(dirname(path)))}/${name}`,
      ),
    );
}

const sizes = fc.record({
  width: fc.oneof(fc.integer({ min: 320, max: 1023 }), fc.integer({ min: 320, max: 1920 })),
  height: fc.oneof(fc.integer({ min: 150, max: 500 }), fc.integer({ min: 400, max: 1000 })),
});

const drawn = await fc.sample(
  fc.noBias(
    fc.record({
      size: sizes,
      nextSize: sizes,
      input: fc.constantFrom("touch", "mouse", "monaco"),
      id: fc.oneof(
        { weight: 4, arbitrary: fc.constantFrom(...labsOf("Exercise")) },
        { weight: 3, arbitrary: fc.constantFrom(...labsOf("Example")) },
        { weight: 1, arbitrary: fc.constantFrom(...labsOf("Compare").map((id) => `${id}-eager`)) },
        { weight: 1, arbitrary: fc.constant("playground") },
      ),
    }),
  ),
  { seed: Number(process.env.WINDOW_SEED ?? 1), numRuns: Number(process.env.WINDOW_CASES ?? 6) },
);

const size = (width: number, height: number) => ({ width, height });
/** Half a screen, 400% zoom, and a phone on its side without and with its keyboard. */
const KNOWN = [
  { size: size(960, 600), nextSize: size(683, 700), input: "monaco", id: "async/refused-token" },
  { size: size(320, 180), nextSize: size(1280, 720), input: "mouse", id: "or/flag-first" },
  { size: size(844, 390), nextSize: size(390, 844), input: "touch", id: "or-else/try-again" },
  { size: size(844, 150), nextSize: size(844, 390), input: "touch", id: "async/session" },
];

function expectInSight(page, selector: string, when: string) {
  return page.evaluate(whyHidden, selector).then((why) => expect.soft(why, when).toBe(""));
}

/** Scrolls until the top of an element is this far above the foot of the window. */
function putAtFoot(locator, distance: number) {
  return locator.evaluate(
    (it, distance) => scrollBy(0, it.getBoundingClientRect().top - innerHeight + distance),
    distance,
  );
}

async function typeLowInTheWindow(page, lab, input: string) {
  const editor = new CodeEditor(lab.root);
  await putAtFoot(editor.root, 40);
  const { x, y } = await editor.root.boundingBox();
  if (input === "touch") await page.touchscreen.tap(x + 60, y + 22);
  else await page.mouse.click(x + 60, y + 22);
  await expectInSight(page, ":focus", "after a press");
  if (input === "monaco" && page.viewportSize().width >= 640) await editor.becomes("monaco");

  const keys = ["ArrowDown", "ArrowDown", "ArrowDown", "ControlOrMeta+End", "Enter", "Enter"];
  for (const key of [...keys, "ControlOrMeta+Home", "End", "Enter", "/", "/"]) {
    await page.keyboard.press(key);
    await expectInSight(page, ":focus", `after ${key}`);
  }
}

async function tabThrough(page, lab) {
  await page.keyboard.press("Escape");
  for (const key of [...Array(7).fill("Tab"), ...Array(9).fill("Shift+Tab"), "Tab", "Tab"]) {
    await page.keyboard.press(key);
    await expectInSight(page, ":focus", `after ${key}`);
  }
  await expect(lab.root).not.toHaveAttribute("data-state", "running");
}

async function pressAtFoot(page, lab, id: string, input: string) {
  const isExercise = (await lab.root.getAttribute("data-kind")) === "exercise";
  const button = lab.button(isExercise ? "Check" : "Run");
  await putAtFoot(button, 44);
  await (input === "touch" ? button.tap() : button.click());
  await lab.finished();
  const hasError = (await lab.error.count()) > 0;
  const part = isExercise ? "[data-headline]" : hasError ? "[data-error]" : "[data-output] span";
  const headline = `[data-lab="${id}"] ${part}`;
  await expectInSight(page, headline, "when the run ends");
  await expect(lab.root).not.toHaveAttribute("data-seeking");
  await expectInSight(page, headline, "when the search for a cause ends");
  return headline;
}

async function resizeWhileReading(page, to) {
  await page.evaluate(() => document.activeElement.blur());
  const heading = page.locator("main :is(h2, h3)").nth(2);
  await heading.evaluate((it) => it.scrollIntoView());
  await heading.evaluate((it) => (it.dataset.read = ""));
  await expectInSight(page, "[data-read]", "before the window changes");
  await page.setViewportSize(to);
  await expectInSight(page, "[data-read]", "after the window changes");
  expect.soft((await heading.boundingBox()).y).toBeLessThan(90);
}

for (const [index, { size, nextSize, input, id }] of [...KNOWN, ...drawn].entries()) {
  test.describe(() => {
    test.use({ viewport: size, hasTouch: input === "touch" });

    test(`${index}: ${id} at ${size.width} x ${size.height}, by ${input}`, async ({
      page,
      lab,
    }) => {
      if (input === "mouse")
        await page.addInitScript(() => {
          if (window === top) localStorage.setItem("option-defaults-editor", "plain");
        });
      await page.goto(`/${id.split("/")[0]}/`);
      await typeLowInTheWindow(page, lab(id), input);

      const { share, cutOff } = await page.evaluate(measureBars, id);
      expect
        .soft(share, "share of the window under bars")
        .toBeLessThan(size.height < 250 ? 0.01 : 0.5);
      expect.soft(cutOff, "buttons that are cut off").toEqual([]);

      const headline = await pressAtFoot(page, lab(id), id, input);
      await page.setViewportSize(nextSize);
      if (nextSize.width !== size.width)
        await expectInSight(page, headline, `at ${nextSize.width} x ${nextSize.height}`);
      await tabThrough(page, lab(id));
      if (id !== "playground") await resizeWhileReading(page, size);
    });
  });
}

test.describe("on a phone", () => {
  test.use(PHONE);

  test("turning it keeps a linked heading, or a line of code, at the top", async ({ page }) => {
    await page.goto("/or-else/#asking-twice");
    const line = page.locator('[data-lab="or-else/keep-the-answer"] code > span').nth(6);
    for (const target of [page.locator("#asking-twice"), line]) {
      if (target === line) await line.evaluate((it) => it.scrollIntoView());
      await expect(target).toBeInViewport();
      const { y } = await target.boundingBox();
      await page.setViewportSize(size(844, 390));
      await expect.poll(async () => Math.abs((await target.boundingBox()).y - 24)).toBeLessThan(4);
      await page.setViewportSize(PHONE.viewport);
      await expect.poll(async () => Math.abs((await target.boundingBox()).y - y)).toBeLessThan(2);
    }
  });

  test("a keyboard that leaves little room sends the bars away", async ({ page, lab }) => {
    await page.goto("/async/#refused-token");
    await lab("async/refused-token").textarea.tap();
    const showKeyboard = (room: number) =>
      page.evaluate((room) => {
        Object.defineProperty(visualViewport, "height", { value: room, configurable: true });
        visualViewport.dispatchEvent(new Event("resize"));
      }, room);

    await showKeyboard(450);
    const check = await lab("async/refused-token").button("Check").boundingBox();
    expect(check.y + check.height).toBeLessThan(450);
    await showKeyboard(200);
    expect((await page.evaluate(measureBars, "async/refused-token")).share).toBe(0);
  });
});
