import { listChapters } from "../../src/course/chapters.ts";
import { anExercise, CHAPTER } from "./support/course.ts";
import { expect, PHONE, test, TOUCH_DEVICE } from "./support/test.ts";

test("the theme follows the system until the reader chooses", async ({ page }) => {
  const html = page.locator("html");
  await page.emulateMedia({ colorScheme: "dark" });
  await page.goto("/about/");
  await expect(html).toHaveCSS("color-scheme", "dark");

  await page.getByRole("button", { name: "Switch to the light theme" }).click();
  await expect(html).toHaveCSS("color-scheme", "light");
  await page.goto("/");
  await expect(html).toHaveCSS("color-scheme", "light");

  await page.getByRole("button", { name: "Switch to the dark theme" }).click();
  await expect(html).toHaveCSS("color-scheme", "dark");
  await page.emulateMedia({ colorScheme: "light" });
  await expect(html).toHaveCSS("color-scheme", "light");
});

test("the policy stops a script put into the page", async ({ page, allowProblems }) => {
  allowProblems(/Content Security Policy/);
  await page.goto("/about/");
  await page.evaluate(() => {
    const script = document.createElement("script");
    script.textContent = "document.title = 'injected'";
    document.body.append(script);
  });
  await expect(page).toHaveTitle(/^About/);
});

test("a wrong address leads back to the course", async ({ page, allowProblems }) => {
  allowProblems(/status of 404/);
  const response = await page.goto("/no/such/page/");
  expect(response.status()).toBe(404);
  const [{ title, slug }] = listChapters();
  await page.getByRole("main").getByRole("link", { name: title, exact: true }).click();
  await expect(page).toHaveURL(`/${slug}/`);
});

test.describe("on a phone without JavaScript", () => {
  test.use({ ...PHONE, javaScriptEnabled: false });

  test("the course can be read from start to end", async ({ page }) => {
    await page.goto("/");
    await expect(page.locator('.od-fate[data-mark="wasted"]').first()).toBeVisible();
    await page.getByRole("link", { name: "Start" }).click();

    for (const { title } of listChapters()) {
      await expect(page.getByRole("heading", { level: 1 })).toHaveText(title);
      for (const example of await page.locator('[data-kind="example"]:visible').all()) {
        await expect(example.locator("[data-log], [data-error]").first()).toBeVisible();
      }
      await page.getByRole("link", { name: /^Next/ }).click();
    }

    await page.getByRole("button", { name: "Menu" }).click();
    const menu = page.getByRole("navigation", { name: "Course" });
    await menu.getByRole("link", { name: "Cheat sheet" }).click();
    await expect(page).toHaveURL("/cheat-sheet/");
  });
});

test("a page whose own script fails to load says so, and offers another try", async ({
  page,
  allowProblems,
}) => {
  allowProblems(/Failed to load resource|dynamically imported module/);
  for (const [route, button] of [
    ["/offline/", "Keep offline"],
    ["/progress/", /Export/],
  ]) {
    await page.route(/_astro\/(control|start)\./, (request) => request.abort());
    await page.goto(route);
    const retry = page.getByRole("link", { name: "Try again" });
    await expect(retry).toBeVisible();
    await page.unrouteAll();
    await retry.click();
    await expect(page.getByRole("button", { name: button })).toBeVisible();
    await expect(page.getByText(/not load/)).toBeHidden();
  }
});

test.describe("a chapter's contents", () => {
  test.use(TOUCH_DEVICE);

  test("follow the reader, tick what is done, and end with what is left", async ({ page, lab }) => {
    const { id, solution } = anExercise();
    await page.goto(`/${CHAPTER}/`);
    const exercise = lab(id);
    const title = (await exercise.root.getByRole("heading").textContent()).trim();
    const contents = page.getByRole("list", { name: "In this chapter" });
    const headings = await page
      .locator(".sl-markdown-content h2, [data-kind=exercise] h3")
      .allTextContents();
    const tasks = await page.locator("[data-kind=exercise], [data-prediction]").count();
    const ending = page.locator("#left-to-do");
    await expect(ending.getByRole("heading")).toHaveText(`${tasks} left in this chapter`);

    await page.getByRole("button", { name: "Menu" }).click();
    await expect(contents.getByRole("link")).toHaveText(headings);
    await contents.getByRole("link", { name: title }).click();
    await expect(contents).toBeHidden();
    await expect(page.getByRole("banner")).toContainText(title);

    expect(await exercise.check(solution)).toBe("passed");
    await expect(ending.getByRole("heading")).toHaveText(`${tasks - 1} left in this chapter`);
    await page.getByRole("button", { name: /^Contents of/ }).click();
    await expect(contents.locator("[aria-current]")).toHaveAccessibleName(`Done: ${title}`);
  });
});

test("at every width, the header says where the reader is and the page ends with what is next", async ({
  page,
}) => {
  const chapters = listChapters();
  const number = chapters.findIndex(({ slug }) => slug === CHAPTER) + 1;
  await page.goto(`/${CHAPTER}/`);
  const heading = page.locator(".sl-markdown-content h2").nth(1);
  await heading.evaluate((it) => it.scrollIntoView());
  for (const width of [320, 683, 1366, 1920]) {
    await page.setViewportSize({ width, height: 700 });
    for (const words of [`Chapter ${number} of ${chapters.length}`, await heading.textContent()])
      await expect(page.getByRole("banner").getByText(words)).toBeInViewport({ ratio: 0.99 });
  }
  await expect(page.getByRole("link", { name: /^Up next/ })).toContainText(chapters[number].title);
  await expect(page.getByRole("link", { name: /^Next/ })).toContainText(`Chapter ${number + 1} of`);
});

test("paragraphs stand apart, which needs the layers of styles in their order", async ({
  page,
}) => {
  await page.goto("/or/");
  await expect(page.locator(".sl-markdown-content > p + p").first()).toHaveCSS(
    "margin-top",
    "16px",
  );
});

test("short code in the text stays on one line, and never widens the page", async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 700 });
  await page.goto("/javascript/");
  const broken = await page
    .locator(".sl-markdown-content > :is(p, ul) code")
    .evaluateAll((all) =>
      all
        .filter((code) => code.textContent.length <= 28 && code.getClientRects().length > 1)
        .map((code) => code.textContent),
    );
  expect(broken).toEqual([]);
  await page
    .locator(".od-unbroken > code")
    .first()
    .evaluate((code) => {
      code.style.fontSize = "300%";
    });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
});
