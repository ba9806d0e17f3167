import { readFileSync } from "node:fs";
import { expectAccessible } from "./support/axe.ts";
import { chapterSlugs } from "./support/course.ts";
import { expect, test, TOUCH_DEVICE } from "./support/test.ts";

test.use(TOUCH_DEVICE);

const ID = "or-else/skip-the-disk";
const answer = (file) =>
  readFileSync(`content/chapters/03-or-else/exercises/skip-the-disk/${file}.ts`, "utf8");

test("a wrong answer is explained, and a verdict never outlives its code", async ({
  page,
  lab,
}) => {
  await page.clock.install();
  await page.goto("/or-else/#skip-the-disk");
  const exercise = lab(ID);
  const { root } = exercise;
  const mistake = root.locator("[data-mistake]");
  await expect(root.getByRole("heading", { name: "Skip the disk" })).toBeInViewport();

  const rules = page.locator(`[data-rule="${ID}"]`);
  const met = () => rules.evaluateAll((all) => all.map(({ dataset }) => dataset.met));
  await expect(rules.first()).toBeInViewport();
  expect(await met()).toEqual([undefined, undefined, undefined]);

  expect(await exercise.check()).toBe("failed");
  expect(await met()).toEqual(["true", "true", "false"]);
  await expect(root.locator("[data-headline]")).toHaveText("Not yet: 2 of 3 rules met.");
  await expect(root.locator("[data-failing]")).toContainText("loadConfig(cache, readDisk)");
  await expect(root.locator('[data-proved-cause][data-line="7"]')).toContainText(
    "is evaluated before",
  );
  await expect(root.locator("[data-announcer]")).toContainText("2 of 3 rules met");
  await mistake.getByText("Hint for this rule").click();
  await expect(mistake.getByText("JavaScript evaluates arguments")).toBeVisible();
  await mistake.getByText("Step through it").click();
  await expect(mistake.getByRole("button", { name: /next/i })).toBeVisible();
  await expect(root.locator("[data-output]")).toHaveCount(1);
  await expect(root.locator("[data-trace]")).toHaveCount(1);
  expect(await exercise.fates()).toEqual(["or wasted"]);

  await test.step("the verdict and the program's own run are never both in sight", async () => {
    await expect(root.locator("[data-output]")).toBeHidden();
    await root.getByRole("button", { name: "Output" }).click();
    await expect(exercise.logs.first()).toBeVisible();
    await expect(mistake).toBeHidden();
    await root.getByRole("button", { name: "Verdict" }).click();
    await expect(mistake).toBeVisible();
  });

  await exercise.run();
  await expect(root).toHaveAttribute("data-verdict", "failed");

  await exercise.check('export function loadConfig() { return "<b>here</b>"; }');
  await expect(mistake.getByRole("definition").last()).toContainText("<b>here</b>");
  await expect(exercise.logs).toHaveCount(0);

  await exercise.setCode(answer("solution"));
  await expect(root).not.toHaveAttribute("data-verdict");
  await page.clock.runFor(5_000);
  await expect(root).toHaveAttribute("data-state", "idle");
  expect(await exercise.check()).toBe("passed");
  await expect(mistake).toHaveCount(0);
  const following = await page
    .locator(`[data-lab="${ID}"] ~ [data-kind=exercise]`)
    .first()
    .getAttribute("id");
  await expect(root.getByRole("link", { name: /^Next exercise/ })).toHaveAttribute(
    "href",
    `#${following}`,
  );

  const verdictInClick = await exercise.button("Check").evaluate((button) => {
    button.click();
    return button.closest("[data-lab]").getAttribute("data-verdict");
  });
  expect(verdictInClick).toBeNull();

  // Stopping a check judges nothing.
  await exercise.setCode(`${answer("solution")}\nawait new Promise((r) => setTimeout(r, 9_000));`);
  await exercise.button("Check").click();
  await exercise.button("Stop").click();
  await expect(root).toHaveAttribute("data-state", "stopped");
  await expect(root).not.toHaveAttribute("data-verdict");
});

const UNWRAPPING = answer("solution").replace("orElse", "unwrapOrElse");

test("the story comes at once, and the cause follows without its change", async ({
  page,
  context,
  lab,
}) => {
  const keptAnswers = Promise.withResolvers();
  await context.route("**/*.answers.json", (route) =>
    keptAnswers.promise.then(() => route.continue()),
  );
  await page.goto("/or-else/");
  const { root } = lab(ID);
  const cause = root.locator("[data-proved-cause]");
  await lab(ID).check(UNWRAPPING);
  await expect(root.locator("[data-failing]")).toBeVisible();
  await expect(root).toHaveAttribute("data-seeking");
  await expect(cause).toHaveCount(0);

  keptAnswers.resolve();
  await expect(cause).toContainText("Line 7: unwrapOrElse returns a plain value");
  await expect(root).not.toHaveAttribute("data-seeking");
  await expect(root.locator("[data-announcer]")).toContainText("returns a plain value");
  await expect(root.locator("ins")).toBeHidden();
  await root.getByText("Show the change").click();
  await expect(root.locator("ins")).toContainText("return cache.orElse(readDisk);");
});

test("typing ends the search, and one that cannot load leaves the story alone", async ({
  page,
  context,
  lab,
  allowProblems,
}) => {
  allowProblems(/Failed to load resource/);
  await context.route("**/*.answers.json", () => {}, { times: 1 });
  await page.goto("/or-else/");
  const { root } = lab(ID);
  await lab(ID).check(UNWRAPPING);
  await expect(root).toHaveAttribute("data-seeking");
  await lab(ID).setCode(`${UNWRAPPING} `);
  await expect(root).not.toHaveAttribute("data-seeking");

  await context.route("**/*.answers.json", (route) => route.abort());
  await lab(ID).check();
  await expect(root).not.toHaveAttribute("data-seeking");
  await expect(root.locator("[data-failing]")).toBeVisible();
  await expect(root.locator("[data-proved-cause]")).toHaveCount(0);
});

test("on a laptop, each starter's headline and wrong step are in sight as Check ends", async ({
  page,
  lab,
}) => {
  await page.setViewportSize({ width: 1366, height: 700 });
  for (const slug of process.env.CI ? chapterSlugs() : ["async"]) {
    await page.goto(`/${slug}/`);
    for (const root of await page.locator("[data-kind=exercise]").all()) {
      expect(await lab(await root.getAttribute("data-lab")).check()).toBe("failed");
      for (const part of ["[data-headline]", "[data-failing]"])
        await expect(root.locator(part)).toBeInViewport({ ratio: 0.99 });
    }
  }
});

test("an exercise can be done by keyboard alone, and its progress is kept", async ({
  page,
  lab,
}) => {
  await page.goto("/or-else/#skip-the-disk");
  const exercise = lab(ID);
  const { root, textarea } = exercise;
  const { keyboard } = page;
  const hints = root.locator("[data-hint]:visible");

  async function tabTo(target, key = "Tab") {
    for (let presses = 0; presses < 8; presses++) {
      await keyboard.press(key);
      if (await target.evaluate((element) => element === document.activeElement)) return;
    }
    await expect(target).toBeFocused();
  }

  await expect(hints).toHaveCount(0);
  await tabTo(exercise.button("Hint"));
  for (const taken of [1, 2, 2]) {
    await keyboard.press("Enter");
    await expect(hints).toHaveCount(taken);
    await expect(exercise.button("Hint")).toBeFocused();
  }

  await tabTo(textarea, "Shift+Tab");
  await keyboard.press("ControlOrMeta+a");
  await keyboard.insertText(answer("solution"));
  await keyboard.press("ControlOrMeta+Enter");
  await exercise.finished();
  await keyboard.press("Escape");
  await tabTo(exercise.button("Check"));
  await keyboard.press("Enter");
  await expect(root).toHaveAttribute("data-verdict", "passed");
  await expect(exercise.button("Check")).toBeFocused();

  await tabTo(exercise.button("Show solution"));
  await keyboard.press("Enter");
  await expect(root.locator("[data-solution] [data-code]")).toBeVisible();
  await expect(exercise.button("Show solution")).toHaveAttribute("aria-expanded", "true");
  await tabTo(root.locator("[data-solution] > summary"));
  await keyboard.press("Enter");
  await expect(root.locator("[data-solution]")).toBeHidden();
  await expect(exercise.button("Show solution")).toBeFocused();

  await page.reload();
  await expect(textarea).toHaveValue(answer("solution"));
  await expect(hints).toHaveCount(2);
  await expect(root.getByText("Passed", { exact: true })).toBeVisible();
  await expect(root).not.toHaveAttribute("data-verdict");
});

test("an edit outlasts a change to its starter, and the reader is told", async ({ page, lab }) => {
  await page.goto("/or-else/");
  const exercise = lab(ID);
  const notice = exercise.root.locator("[data-notice]");
  await exercise.setCode("// mine");

  await page.route("/or-else/", async (route) => {
    const response = await route.fetch();
    const body = (await response.text()).replaceAll("from the cache", "from the store");
    await route.fulfill({ body, contentType: "text/html" });
  });
  await page.reload();
  await expect(exercise.textarea).toHaveValue("// mine");
  await expect(notice).toContainText("starting code has changed");

  await notice.getByRole("button", { name: "Keep my edit" }).click();
  await page.reload();
  await expect(exercise.textarea).toHaveValue("// mine");
  await expect(notice).toHaveCount(0);
  await exercise.button("Reset").click();
  await expect(exercise.textarea).toHaveValue(/from the store/);
});

test("each state of a lab passes axe and fits the narrowest screen", async ({ page, lab }) => {
  await page.setViewportSize({ width: 320, height: 900 });
  await page.goto("/or-else/");
  const exercise = lab(ID);
  const { root } = exercise;

  async function audit() {
    await expectAccessible(page, `[data-lab="${ID}"]`);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  }

  await exercise.run(`${answer("starter")}console.warn("w");\nconsole.error("e");\nthrow 1;`);
  await root.locator("[data-trace] > summary").click();
  await audit();

  await exercise.check(answer("wrong/still-eager"));
  await root.getByText("Step through it").click();
  for (const name of ["Hint", "Show solution", "Share"]) await exercise.button(name).click();
  await audit();

  // Output and verdict are dimmed now, and must still be readable.
  await exercise.setCode(answer("solution"));
  await audit();
});
