import { sweptSlugs } from "./support/course.ts";
import { CodeEditor } from "./support/editor.ts";
import { whyHidden } from "./support/sight.ts";
import { expect, test } from "./support/test.ts";

test.use({ viewport: { width: 1366, height: 700 } });

test("no lab's code or badges need sideways scrolling on a laptop", async ({ page }) => {
  for (const slug of sweptSlugs()) {
    await page.goto(`/${slug}/`);
    // 1536 is the narrowest window that has the sidebar.
    for (const width of [1280, 1366, 1536, 1920]) {
      await page.setViewportSize({ width, height: 700 });
      const tooWide = await page
        .locator("[data-editor] .codebox-port")
        .evaluateAll((all) =>
          all
            .filter(({ scrollWidth, clientWidth }) => scrollWidth > clientWidth)
            .map((scroller) => scroller.closest("[data-lab]").dataset.lab),
        );
      expect.soft(tooWide, `at ${width}`).toEqual([]);
    }
  }
});

test("the result and Run follow a long program, and the stepper brings its line along", async ({
  page,
  lab,
}) => {
  await page.goto("/dependent-caches/");
  const example = lab("dependent-caches/cache");
  const lines = example.root.locator("[data-editor] code > span");
  for (const line of [lines.first(), lines.nth(20), lines.last()]) {
    await line.evaluate((it) => it.scrollIntoView({ block: "center" }));
    await expect(example.logs.first()).toBeInViewport({ ratio: 1 });
    await expect(example.button("Run")).toBeInViewport({ ratio: 1 });
  }

  await example.root.locator("[data-trace] summary").click();
  await lines.last().evaluate((it) => it.scrollIntoView({ block: "center" }));
  await expect(example.button("Run")).toBeInViewport({ ratio: 1 });
  expect((await example.button("Run").boundingBox()).y).toBeGreaterThan(56);
  await lines.nth(20).evaluate((it) => it.scrollIntoView({ block: "center" }));
  for (const key of ["End", "Home", "ArrowRight"]) {
    await example.root.getByRole("slider").press(key);
    await expect(example.root.locator(".stage")).toBeInViewport({ ratio: 0.99 });
  }
  await expect(example.root.locator("[data-highlight]").first()).toBeInViewport();
});

for (const width of [1366, 390]) {
  test(`at ${width} px, typing moves nothing however much is printed`, async ({ page, lab }) => {
    await page.setViewportSize({ width, height: 700 });
    await page.goto("/or/#language");
    if (width > 640) await page.getByRole("checkbox", { name: "Use a simple code editor" }).check();
    const example = lab("or/language");
    await new CodeEditor(example.root).click();
    await page.keyboard.press("ControlOrMeta+Home");
    await page.keyboard.press("ArrowDown");
    const before = await example.root.boundingBox();

    await page.keyboard.type("for (const n of Array(20)) console.log(n);");
    await expect(example.logs).toHaveCount(22);
    expect(await example.root.boundingBox()).toEqual(before);
  });
}

test("the playground fills the window, whatever it holds", async ({ page, lab }) => {
  await page.goto("/playground/");
  const playground = lab("playground");
  const header = await page.getByRole("banner").boundingBox();
  const window = { x: 0, y: header.height, width: 1366, height: 700 - header.height };
  expect(await playground.root.boundingBox()).toEqual(window);
  await playground.run("console.log(null ?? 1);\n".repeat(200));
  await playground.root.locator("[data-trace] summary").click();
  await expect(playground.root.locator(".stage")).toBeInViewport();
  expect(await playground.root.boundingBox()).toEqual(window);
});

test("a tall figure or an open trace leaves the output in the pane", async ({ page, lab }) => {
  await page.goto("/async/#session");
  const result = lab("async/session").root.getByRole("group", { name: "Result" });
  const cutOff = await result.evaluate((it) => it.scrollHeight - it.clientHeight);
  expect(cutOff, "until it is run, the whole result shows").toBe(0);
  await lab("async/session").run();
  expect(await page.evaluate(whyHidden, '[data-lab="async/session"] [data-log]')).toBe("");
  await expect(result).toHaveAttribute("data-more");
  await result.evaluate((it) => it.scrollTo(0, it.scrollHeight));
  await expect(result).not.toHaveAttribute("data-more");

  for (const id of ["or/first-available", "async/session"]) {
    await page.goto(`/${id.replace("/", "/#")}`);
    await lab(id).root.locator("[data-trace] > summary").click();
    await expect(lab(id).root.getByRole("slider")).toBeVisible();
    for (const part of [".output-line:last-child", ".stage", ".stepper-caption"])
      expect(await page.evaluate(whyHidden, `[data-lab="${id}"] ${part}`), id).toBe("");
  }
});

test("in a long exercise, the headline and the wrong step outlast a hint and the cause", async ({
  page,
  lab,
}) => {
  await page.goto("/async/#refused-token");
  const exercise = lab("async/refused-token");
  await exercise.button("Hint").click();
  await exercise.root
    .locator(".lab-frame")
    .evaluate((frame) => scrollBy(0, frame.getBoundingClientRect().bottom - 260));
  await exercise.check();
  for (const ended of ["[data-verdict]", ":not([data-seeking])"]) {
    await page.locator(`#refused-token${ended}`).waitFor();
    for (const part of ["[data-headline]", "[data-failing]"])
      expect(await page.evaluate(whyHidden, `#refused-token ${part}`)).toBe("");
  }
});

test("a long solution opens on its changed line, with its explanation", async ({ page, lab }) => {
  await page.goto("/lazy-connection/#close-if-open");
  const exercise = lab("lazy-connection/close-if-open");
  await exercise.button("Show solution").click();
  const solution = exercise.root.locator("[data-solution]");
  const line = await solution.locator("[data-changed-line]").getAttribute("data-changed-line");
  await expect(solution.locator(".codebox-lines > span").nth(Number(line) - 1)).toBeInViewport();
  await expect(solution.locator(".od-prose")).toBeInViewport({ ratio: 0.5 });
});

test("text has one centred column, and wide things share one width", async ({ page }) => {
  for (const slug of ["or-else", "javascript", "rust"]) {
    await page.goto(`/${slug}/`);
    const edgesOf = (selector: string) =>
      page.locator(selector).evaluateAll((all) => {
        const boxes = all.map((it) => it.getBoundingClientRect()).filter(({ width }) => width > 0);
        return [...new Set(boxes.map(({ left, right }) => `${left} ${innerWidth - right}`))];
      });
    const text = "h1, .sl-markdown-content > :is(p, ul), .exercise-intro, main table, footer";
    const wide = ".lab:not([data-compact]), .compare, .predict, main figure:not(.lab *)";
    expect(await edgesOf(text), slug).toEqual(["331 331"]);
    expect(await edgesOf(wide), slug).toEqual(["59 59"]);
  }
});
