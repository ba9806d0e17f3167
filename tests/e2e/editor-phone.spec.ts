import { CodeEditor, watchForMonaco } from "./support/editor.ts";
import { expect, PHONE, test } from "./support/test.ts";

test.use(PHONE);

/** Drags a finger from a point of the window. */
async function swipe(page, from, by) {
  const session = await page.context().newCDPSession(page);
  const touch = (type, ...touchPoints) =>
    session.send("Input.dispatchTouchEvent", { type, touchPoints });
  await touch("touchStart", from);
  for (const part of [0.25, 0.5, 0.75, 1]) {
    await touch("touchMove", { x: from.x + by.x * part, y: from.y + by.y * part });
  }
  await touch("touchEnd");
}

/** How far past the code's own text each badge begins, and each gutter shape ends before it. */
function clearances(page) {
  return page.locator(".od-code:visible .od-code-marks .od-fate").evaluateAll((fates) =>
    fates.map((fate) => {
      const root = fate.closest(".od-code");
      const box = fate.getBoundingClientRect();
      if (fate.closest(".od-code-shapes")) {
        const gutter = root.querySelector(".od-code-gutter").getBoundingClientRect();
        return Math.min(box.left - gutter.left, gutter.right - box.right);
      }
      const row = fate.closest("[style]").style.getPropertyValue("--row");
      const line = document.createRange();
      line.selectNodeContents(root.querySelector("code").children[row]);
      return box.left - line.getBoundingClientRect().right;
    }),
  );
}

test("no badge covers code, and its shape stays in the gutter as the code scrolls", async ({
  page,
}) => {
  for (const route of ["/", "/javascript/", "/async/"]) {
    await page.goto(route);
    for (const left of [0, 10_000]) {
      await page.locator(".od-code-scroll").evaluateAll((scrollers, left) => {
        for (const scroller of scrollers) scroller.scrollTo({ left });
      }, left);
      const gaps = await clearances(page);
      expect(gaps.length, route).toBeGreaterThan(0);
      expect(Math.min(...gaps), route).toBeGreaterThanOrEqual(0);
    }
  }
});

test("pasted code is marked in the right place, and only the code scrolls sideways", async ({
  page,
  lab,
}) => {
  const monacoRequests = watchForMonaco(page);
  await page.goto("/playground/");
  const playground = lab("playground");
  const editor = new CodeEditor(playground.root);
  await playground.textarea.tap();
  await expect(playground.textarea).toHaveAttribute("autocorrect", "off");
  await expect(playground.textarea).toHaveAttribute("autocapitalize", "off");
  await expect(playground.textarea).toHaveAttribute("spellcheck", "false");
  const fontSize = await playground.textarea.evaluate((field) => getComputedStyle(field).fontSize);
  expect(parseFloat(fontSize), "iOS zooms in on smaller text").toBeGreaterThanOrEqual(16);

  await editor.paste(
    '\uFEFFimport { Some } from "option-defaults";\r\n\tSome("🥝").unwrapOr(String(2));\r\nboom();',
  );
  await playground.run();
  await editor.expectUnderlined("String(2)", "wasted");
  await expect(editor.badges).toHaveAccessibleName("Fallback on line 2: wasted");
  await expect(editor.root.locator("[data-error-line]")).toHaveAttribute("data-error-line", "3");

  await playground.textarea.press("ControlOrMeta+End");
  await page.keyboard.type(" // a remark that runs a very long way past the edge");
  await expect(editor.root.locator("[data-underline], [data-error-line]")).toHaveCount(0);
  const { x, width } = await editor.placeOf("edge");
  expect(x).toBeGreaterThan(0);
  expect(x + width).toBeLessThanOrEqual(PHONE.viewport.width);
  expect(await playground.textarea.evaluate((textarea) => textarea.scrollLeft)).toBe(0);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  expect(monacoRequests).toEqual([]);
});

test("far into a long program, tapping, deleting and selecting hit the text shown", async ({
  page,
  lab,
}) => {
  await page.goto("/playground/");
  const playground = lab("playground");
  const editor = new CodeEditor(playground.root);
  const before = `${"// filler\n".repeat(139)}\t// ${"wide ".repeat(30)}`;
  await playground.setCode(`${before}kiwi fruit`);
  const { scrollHeight, clientHeight } = await editor.scroller.evaluate((scroller) => {
    scroller.scrollIntoView({ block: "end" });
    scroller.scrollTo({ left: scroller.scrollWidth });
    return { scrollHeight: scroller.scrollHeight, clientHeight: scroller.clientHeight };
  });
  expect(scrollHeight).toBe(clientHeight);

  const kiwi = await editor.placeOf("kiwi");
  await page.touchscreen.tap(kiwi.x + kiwi.width / 2, kiwi.y + 8);
  await expect(playground.textarea).toHaveJSProperty("selectionStart", before.length + 2);
  await page.keyboard.press("Backspace");
  await page.keyboard.insertText("ee");
  expect(await editor.text()).toBe(`${before}keewi fruit`);

  const fruit = await editor.placeOf("fruit");
  // Headless Chromium has no long press, and a double tap would depend on timing.
  await page.mouse.dblclick(fruit.x + 20, fruit.y + 8);
  expect(await page.evaluate(() => String(getSelection()))).toBe("fruit");
  await page.keyboard.press("Backspace");
  expect(await editor.text()).toBe(`${before}keewi `);
});

test("a swipe over the code scrolls the page, or sideways the code", async ({ page, lab }) => {
  await page.goto("/playground/");
  const playground = lab("playground");
  await playground.setCode(`// ${"wide ".repeat(30)}\n`.repeat(100));
  const { scroller } = new CodeEditor(playground.root);
  const finger = { x: 300, y: 600 };
  const scrolled = () => page.evaluate(() => scrollY);

  await scroller.evaluate((scroller) => {
    scroller.scrollIntoView();
    scroller.scrollTo(0, 0);
  });
  const start = await scrolled();
  await swipe(page, finger, { x: -200, y: 0 });
  await expect.poll(() => scroller.evaluate(({ scrollLeft }) => scrollLeft)).toBeGreaterThan(100);
  await swipe(page, finger, { x: 0, y: -300 });
  await expect.poll(scrolled).toBeGreaterThan(start + 100);
  await expect(scroller).toHaveJSProperty("scrollTop", 0);
});
