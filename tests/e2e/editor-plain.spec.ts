import { CodeEditor, watchForMonaco } from "./support/editor.ts";
import { expect, test } from "./support/test.ts";

test("the setting keeps the plain editor, which indents, undoes and lets the keyboard out", async ({
  page,
  lab,
}) => {
  const monacoRequests = watchForMonaco(page);
  const { root, textarea, logs } = lab("playground");
  const editor = new CodeEditor(root);
  await page.goto("/playground/");
  const starter = await editor.text();

  await test.step("Tab passes through, and neither it nor hovering fetches Monaco", async () => {
    await editor.root.hover();
    await textarea.focus();
    await expect(editor.root.getByText("Esc, then Tab")).toBeVisible();
    await expect(textarea).toHaveAccessibleDescription(/Esc, then Tab/);
    await page.keyboard.press("Tab");
    await expect(textarea).not.toBeFocused();
    await expect(textarea).toHaveValue(starter);
  });

  await page.getByRole("checkbox", { name: "Use a simple code editor" }).check();
  await page.reload();
  await editor.click();
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.type("if (true) {\nconsole.log(1);\n}");
  await expect(textarea).toHaveValue("if (true) {\n  console.log(1);\n}");
  await expect(editor.root.locator("code .keyword")).toHaveText(["if"]);

  await page.keyboard.press("ControlOrMeta+Enter");
  await expect(logs).toHaveText(["1"]);

  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.press("Tab");
  await expect(textarea).toHaveValue("  if (true) {\n    console.log(1);\n  }");
  await page.keyboard.press("ControlOrMeta+z");
  await expect(textarea).toHaveValue("if (true) {\n  console.log(1);\n}");
  expect(await editor.text()).toBe(await textarea.inputValue());

  await page.keyboard.press("Control+k");
  await expect(textarea).toBeFocused();
  await page.keyboard.press("Escape");
  await page.keyboard.press("Tab");
  await expect(textarea).not.toBeFocused();

  await test.step("a program at the size limit can be edited", async () => {
    const long = "console.log(1);\n".repeat(6_249);
    await editor.paste(long);
    await page.keyboard.type("/* end */");
    expect(await editor.text()).toBe(`${long}/* end */`);
    await expect(editor.root.locator("code > span").last()).toBeInViewport();
  });

  await editor.becomes("plain");
  expect(monacoRequests).toEqual([]);
});

test("with storage blocked, the setting holds for the page", async ({ page, lab }) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new DOMException("Access is denied.", "SecurityError");
      },
    }),
  );
  const monacoRequests = watchForMonaco(page);
  await page.goto("/playground/");
  const playground = lab("playground");
  await page.getByRole("checkbox", { name: "Use a simple code editor" }).check();
  await new CodeEditor(playground.root).click();
  await playground.run("console.log(1)");
  await expect(playground.logs).toHaveText(["1"]);
  expect(monacoRequests).toEqual([]);
});

test("what is typed before the script arrives is kept", async ({ page, lab }) => {
  const scripts = Promise.withResolvers();
  await page.route("**/_astro/*.js", (route) => scripts.promise.then(() => route.continue()));
  await page.goto("/playground/", { waitUntil: "commit" });
  const playground = lab("playground");
  await playground.setCode("console.log('early');");
  await expect(playground.textarea).not.toHaveCSS("color", "rgba(0, 0, 0, 0)");

  scripts.resolve();
  await expect.poll(() => new CodeEditor(playground.root).text()).toBe("console.log('early');");
  await playground.run();
  await expect(playground.logs).toHaveText(["early"]);
});

test.describe("without JavaScript", () => {
  test.use({ javaScriptEnabled: false });

  test("the code is coloured and marked, and its marks are not part of its text", async ({
    page,
    lab,
  }) => {
    await page.goto("/playground/");
    const editor = new CodeEditor(lab("playground").root);
    await expect(editor.root.locator("code .keyword").first()).toBeVisible();
    await expect(editor.badges.first()).toBeVisible();
    await expect(editor.input).toBeHidden();
    expect(await editor.text()).toBe(await lab("playground").textarea.inputValue());
    expect((await editor.root.locator(".codebox-marks").textContent()).trim()).toBe("");
  });
});

test.describe("right-to-left text", () => {
  test.use({ hasTouch: true });

  /** The words, in the order in which an element draws them from left to right. */
  function drawnOrder(element, words: string[]) {
    const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
    const lefts = new Map();
    for (const range = document.createRange(); walker.nextNode();) {
      for (const word of words.filter((word) => walker.currentNode.data.includes(word))) {
        const start = walker.currentNode.data.indexOf(word);
        range.setStart(walker.currentNode, start);
        range.setEnd(walker.currentNode, start + word.length);
        lefts.set(word, range.getBoundingClientRect().left);
      }
    }
    return words.toSorted((a, b) => lefts.get(a) - lefts.get(b));
  }

  test("stays inside its string or value, and a press lands on the letter shown", async ({
    page,
    lab,
  }) => {
    await page.goto("/playground/");
    const playground = lab("playground");
    const editor = new CodeEditor(playground.root);
    await playground.run('console.log("אחד", 1, 2, "שלום עולם", "مرحبا", ["כן", 7]);');
    await expect(playground.logs).toHaveText(["אחד 1 2 שלום עולם مرحبا [ 'כן', 7 ]"]);
    const order = ["אחד", "1", "2", "עולם", "שלום", "مرحبا", "כן", "7"];
    for (const drawn of [editor.root.locator("code"), playground.logs])
      expect(await drawn.evaluate(drawnOrder, order.toSorted())).toEqual(order);

    // After a right-to-left letter is to its left.
    for (const [letter, side] of [
      ["2", 1],
      ["ש", 0],
    ]) {
      const { x, y, width } = await editor.placeOf(letter);
      await page.mouse.click(x + side * width, y + 8);
      const caret = editor.root.locator("[data-caret]");
      await expect
        .poll(async () => (await caret.boundingBox())?.x)
        .toBeCloseTo(x + side * width, -0.5);
      await page.keyboard.press("Backspace");
    }
    expect(await editor.text()).toContain('1, , "לום עולם"');
  });
});
