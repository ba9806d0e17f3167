import { sweptSlugs } from "./support/course.ts";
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

/** Each badge that is off the screen or over code, and each block that scrolls sideways. */
function misfits(page) {
  return page.locator(".codebox:visible").evaluateAll((roots) =>
    roots.flatMap((root) => {
      const walker = document.createTreeWalker(root.querySelector("code"), NodeFilter.SHOW_TEXT);
      const texts = [];
      for (const range = document.createRange(); walker.nextNode();) {
        range.selectNode(walker.currentNode);
        texts.push(...range.getClientRects());
      }
      const covers = (a, b) =>
        a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
      const badges = [...root.querySelectorAll(".od-fate, .codebox-note")].filter((badge) => {
        const box = badge.getBoundingClientRect();
        return box.left < 0 || box.right > innerWidth || texts.some((text) => covers(box, text));
      });
      const tooWide = texts.some(({ left, width }) => width > 0 && left > innerWidth);
      return [...badges.map(({ outerHTML }) => outerHTML), ...(tooWide ? [root.textContent] : [])];
    }),
  );
}

test("every line and badge fits the screen, and no badge covers code", async ({ page }) => {
  for (const slug of sweptSlugs()) {
    await page.goto(`/${slug}/`);
    await expect(page.locator(".codebox").first()).toBeVisible();
    expect(await misfits(page), slug).toEqual([]);
  }
});

test("pasted code is marked in the right place, and a long line wraps", async ({ page, lab }) => {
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
  await playground.button("Run").tap();
  await expect(editor.root).not.toHaveAttribute("data-editing");
  const [firstRow, wrappedRow] = await editor.root
    .locator(".codebox-lines > span")
    .last()
    .evaluate((line) => {
      const range = document.createRange();
      range.selectNodeContents(line);
      const boxes = [...range.getClientRects()];
      return [boxes[0].left, boxes.find(({ top }) => top > boxes[0].bottom - 1).left];
    });
  expect(wrappedRow - firstRow, "a wrapped row is indented").toBeGreaterThan(20);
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
  // Each of these lines is too full for its badge, which takes a row that the textarea lacks.
  const marked = `null ?? "${"x".repeat(34)}";\n`.repeat(3);
  const before = `${marked}${"// filler\n".repeat(139)}\t// ${"wide ".repeat(30)}`;
  await playground.run(`${before}kiwi fruit`);
  await expect(editor.badges).toHaveCount(3);
  const { scrollHeight, clientHeight } = await editor.scroller.evaluate((scroller) => {
    scroller.parentElement.lastElementChild.scrollIntoView({ block: "center" });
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

test("a swipe over the code scrolls the page", async ({ page, lab }) => {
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
  await swipe(page, finger, { x: 0, y: -300 });
  await expect.poll(scrolled).toBeGreaterThan(start + 100);
  await expect(scroller).toHaveJSProperty("scrollTop", 0);
});

test("the key row types, and a run's result rises without moving the code", async ({
  page,
  lab,
}) => {
  await page.goto("/playground/");
  const playground = lab("playground");
  const editor = new CodeEditor(playground.root);
  const keys = playground.root.getByRole("group", { name: "Symbols" });
  await expect(keys).toHaveCount(0);

  const filler = "\n// filler".repeat(80);
  await playground.setCode(filler);
  await playground.textarea.press("ControlOrMeta+Home");
  await page.keyboard.type("console.log");
  for (const name of ["(", "(", ")", "=>", "{", "}", ")", ";"])
    await keys.getByRole("button", { name, exact: true }).tap();
  await expect(playground.textarea).toHaveValue(`console.log(()=>{});${filler}`);
  await expect(playground.textarea).toBeFocused();

  const place = await editor.placeOf("console");
  const run = await playground.button("Run").boundingBox();
  await page.touchscreen.tap(run.x + 10, run.y + 10);
  await expect(playground.logs).toHaveText([/Function/]);
  await expect(playground.logs).toBeInViewport();
  await expect(keys).toHaveCount(0);
  expect(await editor.placeOf("console")).toEqual(place);
});

test("a verdict comes into view over a long exercise, and the page stays where it is", async ({
  page,
  lab,
}) => {
  await page.goto("/lazy-connection/");
  const exercise = lab("lazy-connection/close-if-open");
  await exercise.root.locator("[data-editor]").evaluate((code) => code.scrollIntoView());
  await page.touchscreen.tap(200, 200);
  await expect(exercise.button("Check")).toBeInViewport();
  const codeTop = async () => (await exercise.root.locator("[data-editor]").boundingBox()).y;
  const top = await codeTop();
  const check = await exercise.button("Check").boundingBox();
  await page.touchscreen.tap(check.x + 10, check.y + 10);
  await expect(exercise.root.locator("[data-mistake] p").first()).toBeInViewport({ ratio: 1 });
  expect(Math.abs((await codeTop()) - top)).toBeLessThan(2);

  // Scrolling back to the task uncovers the code again.
  await page.evaluate(() => scrollBy(0, -100));
  await expect(exercise.root.locator("[data-mistake]")).not.toBeInViewport();
  await expect(exercise.button("Check")).toBeInViewport();
});
