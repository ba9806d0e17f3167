import { chromium } from "@playwright/test";
import { readFileSync } from "node:fs";
import { extractText } from "unpdf";
import { chromiumLaunchOptions } from "../../scripts/browsers.ts";
import { CHAPTER, sweptSlugs } from "./support/course.ts";
import { Lab } from "./support/lab.ts";
import { expect, PHONE, test } from "./support/test.ts";

const squeezed = (text) => text.normalize("NFKC").replace(/\s/g, "");
const absentFrom = (text, parts) => parts.filter((part) => !text.includes(squeezed(part)));
const firstLab = async (page) =>
  new Lab(page, await page.locator("[data-lab]").first().getAttribute("data-lab"));

function codeLines(page) {
  return page
    .locator(".codebox-sheet code > span:not(details *, [data-twin-for=none] *)")
    .allTextContents();
}

async function openMonaco(page) {
  const lab = await firstLab(page);
  await lab.textarea.click();
  await expect(lab.monaco).toBeVisible();
  return lab;
}

test("every chapter prints each line of its code and output, and no button", async ({ page }) => {
  for (const slug of sweptSlugs()) {
    await page.goto(`/${slug}/`);
    if (slug === CHAPTER) await openMonaco(page);
    const lines = [
      ...(await codeLines(page)),
      ...(await page.locator("[data-lab] [data-log]").allTextContents()),
    ];
    const { text } = await extractText(new Uint8Array(await page.pdf()), { mergePages: true });
    // Line numbers come between the pieces of a line that wraps.
    const plain = (words) => words.replace(/\d|[^\x20-\x7e]/g, "");
    expect.soft(absentFrom(plain(squeezed(text)), lines.map(plain)), slug).toEqual([]);
    await page.emulateMedia({ media: "print" });
    expect.soft(await page.locator("main").getByRole("button").allTextContents(), slug).toEqual([]);
    if (slug === CHAPTER)
      await expect(page.locator(".codebox-badges .od-fate").first()).toBeVisible();
    await page.emulateMedia({ media: null });
  }
});

test("reader mode keeps every chapter's code, and gives no answer away", async ({ page }) => {
  const readability = readFileSync("node_modules/@mozilla/readability/Readability.js", "utf8");
  for (const slug of sweptSlugs()) {
    await page.goto(`/${slug}/`);
    const article = await page.evaluate(
      `${readability}; new Readability(document.cloneNode(true)).parse().textContent`,
    );
    expect.soft(absentFrom(squeezed(article), await codeLines(page)), slug).toEqual([]);
    const answers = await page
      .locator(".predict-why .od-prose, .exercise-help .od-prose")
      .allTextContents();
    expect.soft(absentFrom(squeezed(article), answers), slug).toEqual(answers);
  }
});

for (const [setting, least] of [
  ["defaultFontSize=24", 18],
  ["minimumFontSize=20", 20],
]) {
  test(`with ${setting}, code grows and a tap puts the caret where it fell`, async ({
    baseURL,
  }) => {
    const options = chromiumLaunchOptions();
    await using browser = await chromium.launch({
      ...options,
      args: [...(options.args ?? []), `--blink-settings=${setting}`],
    });
    const page = await browser.newPage({ ...PHONE, baseURL });
    await page.goto("/playground/");
    const lab = new Lab(page, "playground");
    await lab.setCode(
      `${"// one two three four five six seven eight nine ten\n".repeat(3)}let a = "b";`,
    );
    const word = lab.root.locator(".codebox-sheet .string");
    expect(
      await word.evaluate((it) => parseFloat(getComputedStyle(it).fontSize)),
    ).toBeGreaterThanOrEqual(least);
    await word.scrollIntoViewIfNeeded();
    const { x, y, height } = await word.boundingBox();
    await page.touchscreen.tap(x + 1, y + height / 2);
    await expect
      .poll(() => lab.textarea.evaluate((it) => it.value.slice(it.selectionStart)))
      .toBe('"b";');
  });
}

for (const colorScheme of ["light", "dark"]) {
  test(`in ${colorScheme} forced colours, Monaco keeps the system's text colour in either theme`, async ({
    page,
  }) => {
    await page.emulateMedia({ forcedColors: "active", colorScheme });
    await page.goto("/playground/");
    const lab = await openMonaco(page);
    const ink = await page.evaluate(() => getComputedStyle(document.body).color);
    for (let presses = 0; presses < 2; presses++) {
      await page.getByRole("button", { name: /theme/i }).click();
      await expect(lab.monaco.locator(".view-line span span").first()).toHaveCSS("color", ink);
      await expect(lab.monaco.locator(".cursor")).toHaveCSS("background-color", ink);
    }
  });
}

test("Dark Reader leaves the page, and so the caret, alone", async ({ page }) => {
  await page.goto("/playground/");
  const textarea = new Lab(page, "playground").textarea;
  const colours = () =>
    textarea.evaluate((it) => [
      getComputedStyle(it).caretColor,
      getComputedStyle(document.body).backgroundColor,
    ]);
  const before = await colours();
  await page.evaluate(
    `${readFileSync("node_modules/darkreader/darkreader.js", "utf8")}; DarkReader.enable({})`,
  );
  expect(await colours()).toEqual(before);
});

test.describe("copying", () => {
  test.use({ permissions: ["clipboard-read"] });

  async function copy(page, part) {
    await part.evaluate((element) => {
      document.activeElement.blur();
      getSelection().selectAllChildren(element);
    });
    await page.keyboard.press("ControlOrMeta+c");
    return page.evaluate(() => navigator.clipboard.readText());
  }

  test("output gives only what was printed", async ({ page, lab }) => {
    await page.goto("/playground/");
    await lab("playground").run(`import { Some } from "option-defaults";
Some(1).or(Some(console.log("a")));
console.warn("b");
console.log("c");`);
    await expect(lab("playground").root.locator("[data-output]")).toContainText("wasted");
    expect((await copy(page, lab("playground").root.locator("[data-output]"))).trim()).toBe(
      "a\nb\nc",
    );
  });

  test("a lab gives its code once, in either editor", async ({ page }) => {
    await page.goto(`/${CHAPTER}/`);
    const lab = await firstLab(page);
    const code = (await lab.textarea.inputValue()).trim();
    const times = async () => (await copy(page, lab.root)).split(code.split("\n")[0]).length - 1;
    expect([await times(), await copy(page, lab.root)]).toEqual([1, expect.stringContaining(code)]);
    await openMonaco(page);
    expect([await times(), await copy(page, lab.root)]).toEqual([1, expect.stringContaining(code)]);
  });
});

test("a browser that is too old can read, and is told why labs do not run", async ({ page }) => {
  await page.addInitScript(() => delete Array.prototype.toSorted);
  await page.goto(`/${CHAPTER}/`);
  const lab = await firstLab(page);
  await expect(lab.root).toContainText("too old");
  await expect(lab.logs.first()).toBeVisible();
  await expect(lab.button("Run")).toBeHidden();
  await page.getByText("Show the answer").first().click();
  await expect(page.locator(".predict-why").first()).toBeVisible();
});

test.describe("for a screen reader", () => {
  test("nothing round the output listens for clicks, which would make it “clickable”", async ({
    page,
    context,
  }) => {
    await page.goto(`/${CHAPTER}/`);
    await (await firstLab(page)).run();
    const session = await context.newCDPSession(page);
    const { result } = await session.send("Runtime.evaluate", {
      includeCommandLineAPI: true,
      returnByValue: true,
      expression: `{
        const holders = [window];
        for (let it = document.querySelector("[data-lab] [data-log]"); it; it = it.parentNode)
          holders.push(it);
        holders.flatMap((holder) => Object.keys(getEventListeners(holder)));
      }`,
    });
    expect(result.value).toContain("focusin");
    expect(result.value.filter((type) => /^(click|mousedown|mouseup)$/.test(type))).toEqual([]);
  });

  test("a step is said once, and selects nothing in the timeline", async ({ page }) => {
    await page.goto(`/${CHAPTER}/`);
    const { root } = await firstLab(page);
    await root.locator("[data-trace] > summary").click();
    const spoken = root.locator(".stepper [aria-live]");
    await expect(spoken).toBeEmpty();
    await root.getByRole("slider").press("End");
    await expect(spoken).toHaveText(await root.locator(".stepper-caption").textContent());
    await expect(spoken.locator("*")).toHaveCount(0);
    await expect(root.getByRole("treeitem", { selected: true })).toHaveCount(0);
  });

  test("a lab's last message is gone once the focus has left it", async ({ page }) => {
    await page.goto(`/${CHAPTER}/`);
    const lab = await firstLab(page);
    await lab.run();
    await expect(lab.root.locator("[data-announcer]")).toContainText("Finished");
    await page.getByRole("link", { name: /^Next/ }).focus();
    await expect(lab.root.locator("[data-announcer]")).toBeEmpty();
  });
});
