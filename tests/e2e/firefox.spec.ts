// Playwright drives only its own build of Firefox, so this test hands the real one to Puppeteer.
import { expect, test } from "@playwright/test";
import { findFirefox } from "../../scripts/browsers.ts";
import { anExercise, CHAPTER } from "./support/course.ts";
import { launchFirefox } from "./support/firefox.ts";

/** A headless Firefox has no pointing device, and would be given the plain editor. */
const FINE_POINTER_THAT_HOVERS = 6;
const extraPrefsFirefox = {
  "ui.primaryPointerCapabilities": FINE_POINTER_THAT_HOVERS,
  "ui.allPointerCapabilities": FINE_POINTER_THAT_HOVERS,
};

async function pressShortcut(page, key: string) {
  const modifier = process.platform === "darwin" ? "Meta" : "Control";
  await page.keyboard.down(modifier);
  await page.keyboard.press(key);
  await page.keyboard.up(modifier);
}

function labOn(page, selector: string) {
  const textsOf = (inner) =>
    page.$$eval(`${selector} ${inner}`, (all) => all.map((e) => e.textContent));
  return {
    logs: () => textsOf("[data-output] [data-log]"),
    errors: () => textsOf("[data-output] [data-error]"),
    has: (inner: string) => page.waitForSelector(selector + inner),
    press: (name: string) =>
      page.locator(`${selector} [data-action="${name.toLowerCase()}"]`).click(),
    /** Clicks into the code, waits for Monaco, and selects everything. */
    async selectAll() {
      await page.locator(`${selector} [data-editor]`).click();
      await page.waitForSelector(`${selector} .monaco-editor.focused`);
      await pressShortcut(page, "a");
    },
  };
}

test("in Firefox: read, edit in Monaco, run, stop a loop, pass an exercise", async ({
  baseURL,
}) => {
  test.skip(!findFirefox() && !process.env.CI, "Firefox is not installed; CI requires it.");
  await using browser = await launchFirefox(extraPrefsFirefox);
  const page = await browser.newPage();
  page.setDefaultTimeout(60_000);
  await page.setViewport({ width: 1280, height: 900 });
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));

  await page.goto(`${baseURL}/${CHAPTER}/`);
  const id = await page.$eval("[data-kind=example]", (lab) => lab.dataset.lab);
  const example = labOn(page, `[data-lab="${id}"]`);
  expect(await example.logs()).not.toEqual([]);

  await example.selectAll();
  await page.keyboard.type('const n: number = "fox"; console.log(null ?? n);');
  await example.has(" .squiggly-error");
  await example.press("Run");
  await expect.poll(example.logs).toEqual(["fox"]);
  await example.has(' [data-step][data-fate="used"]');

  // An exercise runs only when asked, so nothing but Stop can end this one early.
  const { id: exerciseId, solution } = anExercise();
  const exercise = labOn(page, `[data-lab="${exerciseId}"]`);
  await exercise.selectAll();
  await page.keyboard.type('console.log("looping"); while (true);');
  await exercise.press("Run");
  await exercise.press("Stop");
  await exercise.has('[data-state="stopped"]');
  expect(await exercise.errors()).toHaveLength(1);

  await exercise.selectAll();
  await page.evaluate((text) => navigator.clipboard.writeText(text), solution);
  await pressShortcut(page, "v");
  await exercise.press("Check");
  await exercise.has('[data-verdict="passed"]');

  // The plain editor closes brackets from `beforeinput`, where browsers differ most.
  await page.locator("od-editor-setting input").click();
  await page.locator(`[data-lab="${id}"] textarea`).click();
  await pressShortcut(page, "a");
  await page.keyboard.type('if (1) {\nf("a", [');
  await page.keyboard.press("Backspace");
  expect(await page.$eval(`[data-lab="${id}"] textarea`, ({ value }) => value)).toBe(
    'if (1) {\n  f("a", )\n}',
  );
  expect(errors).toEqual([]);
});
