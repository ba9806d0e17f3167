import { anExercise, CHAPTER, programPrinting } from "./support/course.ts";
import { expect, test, TOUCH_DEVICE } from "./support/test.ts";

test.use(TOUCH_DEVICE);

/** As Chrome does: each text node gives way to `<font>` elements, and a sentence's parts may move. */
function translate(page) {
  return page.evaluate(() => {
    const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    const texts = [];
    while (walker.nextNode()) texts.push(walker.currentNode);
    for (const text of texts) {
      const parent = text.parentElement;
      if (!text.data.trim() || !parent.translate) continue;
      if (
        parent.closest("font, script, style, textarea, svg, .lab-actions, .stepper-controls button")
      )
        continue;
      const font = document.createElement("font");
      font.append(Object.assign(document.createElement("font"), { textContent: `«${text.data}»` }));
      text.replaceWith(font);
    }
    for (const code of document.querySelectorAll("[data-lab] p > code:first-of-type"))
      code.parentElement.append(code);
  });
}

const shown = (lab, part) => lab.root.locator(part).evaluate((box) => box.textContent);

test("a translated page shows each new run, step and verdict", async ({ page, lab }) => {
  const { id, solution } = anExercise();
  const exercise = lab(id);
  async function go(between) {
    const seen = [];
    async function note(part) {
      seen.push(await shown(exercise, part));
      await between();
    }
    await page.goto(`/${CHAPTER}/`);
    await between();
    await exercise.run(programPrinting("fig"));
    await note("[data-results]");
    await exercise.run(`${programPrinting("plum")}\nconsole.log(Some(1).or(Some(2)));`);
    await note("[data-results]");
    await exercise.root.locator("[data-trace] summary").click();
    await expect(exercise.root.locator(".stepper")).toBeVisible();
    await between();
    await exercise.root.getByRole("button", { name: "Next" }).click();
    await note(".stepper");
    expect(await exercise.check()).toBe("failed");
    await note("[data-feedback]");
    expect(await exercise.check(solution)).toBe("passed");
    await note("[data-feedback]");
    await page.evaluate(() => localStorage.clear());
    return seen;
  }
  const untranslated = await go(() => {});
  expect(await go(() => translate(page))).toEqual(untranslated);
});

test("a translated progress page follows a reset", async ({ page, lab }) => {
  const { id, solution } = anExercise();
  await page.goto(`/${CHAPTER}/`);
  await lab(id).check(solution);
  await page.goto("/progress/");
  await expect(page.locator(".progress-tally strong").first()).toHaveText("1");
  await expect(page.getByText("seven days")).toBeVisible();
  await translate(page);
  await page.getByRole("button", { name: "«Reset»" }).click();
  await page.getByRole("button", { name: "Reset everything" }).click();
  await expect(page.locator(".progress-tally strong").first()).toHaveText("0");
});

test("prose is translated, and code, output, values and method names are not", async ({
  page,
  lab,
}) => {
  const exercise = lab(anExercise().id);
  await page.goto(`/${CHAPTER}/`);
  await exercise.check();
  await translate(page);
  await expect(exercise.root.locator(".verdict-rule")).toContainText("«");
  await expect(page.locator("h1")).toHaveText(/^orElse«/);
  const translated = await page.locator("font font:not([data-announcer] *)").allTextContents();
  expect(translated.filter((text) => /orElse|getOrInsert|Some\(|=>/.test(text))).toEqual([]);
  await expect(page.locator(":is(code, samp, [data-log]) font")).toHaveCount(0);
});
