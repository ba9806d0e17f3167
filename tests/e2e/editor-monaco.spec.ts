import { anExercise, CHAPTER } from "./support/course.ts";
import { CodeEditor, MONACO_FILES, typescriptWorkers } from "./support/editor.ts";
import { expect, test } from "./support/test.ts";

const WIDE = `import { Some } from "option-defaults";
const fruit = "kiwi";
console.log(${" ".repeat(90)}Some(fruit).unwrapOr(String(2)));`;

/** The lines that Monaco has underlined as errors, counted from 1. */
function errorLines(editor) {
  return editor.root.locator(".squiggly-error").evaluateAll((squiggles) => {
    const rows = squiggles.map(({ parentElement: row }) => row.offsetTop / row.offsetHeight);
    return [...new Set(rows.map((row) => Math.floor(row) + 1))].sort((a, b) => a - b);
  });
}

test("Monaco takes over without moving or losing anything", async ({ page, lab }) => {
  const download = Promise.withResolvers();
  await page.route(MONACO_FILES, (route) => download.promise.then(() => route.continue()));
  await page.goto("/playground/");
  const playground = lab("playground");
  const editor = new CodeEditor(playground.root);
  const starter = await editor.text();

  await editor.click();
  await editor.paste(WIDE);
  await page.keyboard.press("ControlOrMeta+Enter");
  await expect(playground.logs).toHaveText(["kiwi"]);
  await editor.expectUnderlined("String(2)", "wasted");
  await editor.becomes("plain");

  for (const key of ["ArrowLeft", "ArrowLeft", "ArrowLeft", "ArrowLeft", "Shift+ArrowLeft"]) {
    await page.keyboard.press(key);
  }
  const layout = async () => ({
    box: await editor.root.boundingBox(),
    text: await editor.placeOf("unwrapOr"),
    scroll: await editor.scroller.evaluate(({ scrollLeft }) => scrollLeft),
  });
  const before = await layout();
  expect(before.scroll).toBeGreaterThan(0);

  download.resolve();
  await editor.becomes("monaco");
  await expect.poll(layout).toEqual(before);
  await editor.expectUnderlined("String(2)", "wasted");

  await page.keyboard.type("345");
  expect(await editor.text()).toBe(WIDE.replace("(2)", "(345)"));
  await page.keyboard.press("ControlOrMeta+Enter");
  await editor.expectUnderlined("String(345)", "wasted");

  await test.step("Home scrolls back, and Undo reaches past the takeover", async () => {
    await page.keyboard.press("ControlOrMeta+Home");
    await expect(editor.scroller).toHaveJSProperty("scrollLeft", 0);
    await page.keyboard.press("ControlOrMeta+z");
    await page.keyboard.press("ControlOrMeta+z");
    expect(await editor.text()).toBe(starter);
  });

  await test.step("its colours are the page's, in both themes", async () => {
    const colourOf = (selector) =>
      editor.root
        .locator(selector)
        .getByText("import")
        .last()
        .evaluate((word) => getComputedStyle(word).color);
    const colours = new Set();
    for (const theme of ["dark", "light"]) {
      await page.evaluate((theme) => (document.documentElement.dataset.theme = theme), theme);
      const colour = await colourOf("code");
      await expect.poll(() => colourOf(".view-lines")).toBe(colour);
      colours.add(colour);
    }
    expect(colours.size).toBe(2);
  });

  await test.step("the keyboard works as it does in the plain editor", async () => {
    await page.keyboard.press("ControlOrMeta+a");
    await page.keyboard.type("if (true) {\nconso");
    await expect(page.locator(".suggest-widget.visible")).toBeVisible();
    await page.keyboard.type("\n}");
    await page.keyboard.press("Control+k");
    await page.keyboard.type(";\n");
    await page.keyboard.press("Tab");
    expect(await editor.text()).toBe("if (true) {\n  conso\n};\n  ");
    await page.keyboard.press("Escape");
    await page.keyboard.press("Tab");
    await expect(editor.input).not.toBeFocused();
    await page.keyboard.press("Shift+Tab");
    await expect(editor.input).toBeFocused();
    await expect(editor.input).toHaveAccessibleDescription(/Esc, then Tab/);
    await page.keyboard.press("Shift+Tab");
    await expect(editor.root.locator(":focus")).toHaveCount(0);
  });

  await playground.button("Reset").click();
  await expect(editor.root.locator(".view-lines")).toContainText("option-defaults");
  await page.getByRole("checkbox", { name: "Use a simple code editor" }).check();
  await editor.becomes("plain");
  await expect(playground.textarea).toHaveValue(starter);
});

test("labs share one Monaco that knows the library, but share no scope", async ({ page }) => {
  await page.goto("/or/");
  const examples = page.locator("[data-kind=example]");
  const [first, second] = [0, 1].map((index) => new CodeEditor(examples.nth(index)));

  await first.click();
  await first.becomes("monaco");
  await first.paste("const shared = await Promise.resolve(1);");

  await test.step("it waits for a drag to end", async () => {
    await second.root.hover({ position: { x: 44, y: 20 } });
    await page.mouse.down();
    await second.root.hover({ position: { x: 200, y: 20 } });
    await second.becomes("plain");
    await page.mouse.up();
    await second.becomes("monaco");
  });

  await second.paste(`import { None, Some } from "option-defaults";
const size: number = new Map<string, number>().getOrInsertComputed("a", (key) => key.length);
setTimeout(() => console.log(structuredClone(size), new URL("a:b"), performance.now()));
await None<number>().getOrInsertWith(() => new Map<0, number>().getOrInsert(0, 1));
shared;
document.title;
const nothing: string = null;
Some(1).or(5);
import { sleep } from "option-defaults/fakes/auth";
await sleep("long");
fetch("/");
new WebSocket("/");
`);
  await expect.poll(() => errorLines(second)).toEqual([5, 6, 7, 8, 10, 11, 12]);
  expect(await errorLines(first)).toEqual([]);

  await page.keyboard.type("Some(1).getOrIns");
  const suggestions = page.locator(".suggest-widget.visible .label-name");
  await expect(suggestions).toHaveText(["getOrInsert", "getOrInsertWith"]);
  await page.keyboard.press("ArrowDown");
  await page.keyboard.type("\n(");
  expect(await second.text()).toMatch(/Some\(1\)\.getOrInsertWith\(\)$/);
  await expect(page.locator(".parameter-hints-widget.visible")).toContainText("() => number");
  await page.keyboard.press("Escape");

  const { x, y } = await second.placeOf("getOrInsertWith");
  await page.mouse.move(x + 10, y + 8, { steps: 3 });
  const hover = page.locator(".monaco-hover:visible");
  await expect(hover).toContainText("factory");
  await expect(hover).toBeInViewport({ ratio: 0.99 });

  const scrolled = await page.evaluate(() => scrollY);
  await page.mouse.wheel(0, 200);
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(scrolled);

  expect(await typescriptWorkers(page)).toBe(1);
});

test("when Monaco will not load the plain editor stays, says so, and can retry", async ({
  page,
  lab,
  allowProblems,
}) => {
  allowProblems(/Failed to load resource/);
  let broken;
  await page.route(MONACO_FILES, (route) =>
    broken?.test(route.request().url()) ? route.abort() : route.continue(),
  );
  await page.goto("/playground/");
  const playground = lab("playground");
  const editor = new CodeEditor(playground.root);
  const retry = editor.root.getByRole("button", { name: "Retry" });

  broken = MONACO_FILES;
  await playground.run("console.log(1)");
  await expect(playground.logs).toHaveText(["1"]);
  await expect(editor.root.getByRole("status")).toContainText("could not be loaded");

  broken = /monaco-ts/;
  const workerRefused = page.waitForEvent("requestfailed");
  await retry.click();
  expect((await workerRefused).url()).toMatch(broken);
  await expect(retry).toBeVisible();
  await editor.becomes("plain");

  await test.step("a composition is finished in the editor where it began", async () => {
    broken = undefined;
    const download = Promise.withResolvers();
    await page.route(/monaco-ts/, (route) => download.promise.then(() => route.continue()));
    await retry.click();
    await page.keyboard.type(" // ");
    const ime = await page.context().newCDPSession(page);
    await ime.send("Input.imeSetComposition", { text: "に", selectionStart: 1, selectionEnd: 1 });
    download.resolve();
    await page.locator(".codebox-widgets").waitFor({ state: "attached" });
    await ime.send("Input.imeSetComposition", { text: "にほ", selectionStart: 2, selectionEnd: 2 });
    await editor.becomes("plain");
    await ime.send("Input.insertText", { text: "日本" });
  });

  // No pause: Monaco arrives somewhere in the middle of this.
  const typed = ' "while" (it) {arrives}'.repeat(3);
  await page.keyboard.type(typed);
  await editor.becomes("monaco");
  expect(await editor.text()).toBe(`console.log(1) // 日本${typed}`);
  await expect(retry).toBeHidden();
});

test("the solution stands beside the attempt, or under it in a narrow window", async ({
  page,
  lab,
}) => {
  await page.setViewportSize({ width: 1920, height: 1080 });
  await page.goto("/javascript/");
  const exercise = lab("javascript/zero-retries");
  const editor = new CodeEditor(exercise.root);
  const solution = exercise.root.locator("[data-solution] [data-code]");
  await editor.click();
  await editor.becomes("monaco");
  await exercise.button("Show solution").click();

  const [left, right] = [await editor.root.boundingBox(), await solution.boundingBox()];
  expect(right.y).toBeLessThan(left.y + 50);
  expect(right.x).toBeCloseTo(left.x + left.width + 1, 0);
  await expect(solution.locator("[data-changed-line]")).toHaveCount(2);
  // The type is smaller now, and Monaco must follow it.
  await editor.expectUnderlined('"job"', "used");

  await page.setViewportSize({ width: 768, height: 900 });
  const gap = await exercise.root.evaluate((lab) => {
    // Until the page is scrolled to it, the pane has risen over the code.
    lab.scrollIntoView({ block: "end" });
    const boxOf = (selector) => lab.querySelector(selector).getBoundingClientRect();
    return boxOf("[data-solution] [data-code]").top - boxOf("[data-editor]").bottom;
  });
  expect(gap).toBeGreaterThan(0);
  await editor.expectUnderlined('"job"', "used");
});

test("Monaco has a menu, leaves Find alone, and completes with an import", async ({
  page,
  lab,
}) => {
  await page.goto("/playground/");
  const playground = lab("playground");
  const editor = new CodeEditor(playground.root);
  await editor.click();
  await editor.becomes("monaco");
  await editor.paste("kiwi;");

  await test.step("Cut and Paste", async () => {
    const choose = async (name) => {
      await editor.root.click({ button: "right", position: { x: 60, y: 22 } });
      await expect(page.getByRole("menuitem", { name: "Copy" })).toBeVisible();
      const item = page.getByRole("menuitem", { name });
      await item.hover();
      await expect(item).toBeFocused();
      await page.keyboard.press("Enter");
    };
    await page.keyboard.press("ControlOrMeta+a");
    await choose("Cut");
    await expect.poll(() => editor.text()).toBe("");
    await choose("Paste");
    await expect.poll(() => editor.text()).toBe("kiwi;");
  });

  await test.step("Find", async () => {
    const pressed = await page.evaluateHandle(() => {
      const events = [];
      addEventListener("keydown", (event) => events.push(event), true);
      return events;
    });
    await page.keyboard.press("ControlOrMeta+f");
    expect(await pressed.evaluate((events) => events.at(-1).defaultPrevented)).toBe(false);
    await expect(page.locator(".find-widget")).toHaveCount(0);
  });

  await page.keyboard.press("ControlOrMeta+a");
  for (const [typed, name] of [
    ["Som", "Some"],
    ["(1).or(Non", "None"],
  ]) {
    await page.keyboard.type(typed);
    await expect(page.locator(".suggest-widget.visible .focused .label-name")).toHaveText(name);
    await page.keyboard.press("Tab");
  }
  await expect
    .poll(() => editor.text())
    .toBe('import { None, Some } from "option-defaults";\nSome(1).or(None)');
});

test("an exercise is checked under Monaco, with the failing case's marks on it", async ({
  page,
  lab,
}) => {
  const { id, solution } = anExercise();
  await page.goto(`/${CHAPTER}/`);
  const exercise = lab(id);
  const editor = new CodeEditor(exercise.root);
  await editor.click();
  await editor.becomes("monaco");
  expect(await exercise.check()).toBe("failed");
  await expect(exercise.root.locator("[data-mistake]")).toBeVisible();
  await expect(editor.badges.first()).toBeVisible();

  await editor.paste(solution);
  await expect(exercise.root).not.toHaveAttribute("data-verdict");
  expect(await exercise.check()).toBe("passed");
});
