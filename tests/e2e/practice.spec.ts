import { readFileSync } from "node:fs";
import { ALL_BELIEFS, BELIEFS } from "../../src/practice/beliefs.ts";
import { outlineCourse } from "../../src/course/outline.ts";
import { questionFor } from "../../src/practice/questions/question.ts";
import { expectAccessible } from "./support/axe.ts";
import { builtPages } from "./support/built-pages.ts";
import { test as deployed } from "./support/deployment.ts";
import { expect, PHONE, test, TOUCH_DEVICE } from "./support/test.ts";

test.use(TOUCH_DEVICE);

const button = (page, name) => page.getByRole("button", { name, exact: true });
const question = (page) => page.locator("[data-question]");
const reply = (page) => page.locator(".predict-reply");
const savedKeys = (page) =>
  page.evaluate(() => Object.keys(localStorage).filter((key) => key.includes(":work:")));
const attributes = (locator, name) =>
  locator.evaluateAll((all, name) => all.map((it) => it.getAttribute(name)), name);

/** Answers the question in sight as one who holds `belief` would, or else rightly. */
async function answer(page, belief?) {
  const { choices } = questionFor(Number(await question(page).getAttribute("data-question")));
  const choice = choices.find((it) => it.belief === belief) ?? choices.find((it) => !it.belief);
  await page.locator("[data-choice]").nth(choices.indexOf(choice)).click();
  await button(page, "See what it prints").click();
  await expect(reply(page)).toContainText(choice.belief ? "Not quite." : "Right.");
}

async function save(page, entries) {
  await page.evaluate((entries) => {
    for (const [at, entry] of entries.entries()) {
      const key = `option-defaults:work:${entry.field}:${entry.lab}`;
      localStorage.setItem(key, JSON.stringify({ version: 1, at, ...entry }));
    }
  }, entries);
}

test("a link gives its question, which is answered by keyboard and marked by a run", async ({
  page,
  lab,
}) => {
  const { source, choices } = questionFor(2);
  const wrong = choices.find(({ belief }) => belief);
  const right = choices.find(({ belief }) => !belief);
  await page.goto("/practice/#seed/2");
  await expect(question(page)).toHaveAttribute("data-source", source);
  expect(await attributes(page.locator("[data-choice]"), "data-choice")).toEqual(
    choices.map(({ output }) => output),
  );
  await expect(page.locator("[data-output], [data-outcome], [data-mark]")).toHaveCount(0);

  await button(page, "See what it prints").press("Enter");
  await expect(question(page)).toContainText("Pick an output first.");
  await page.getByRole("radio").nth(choices.indexOf(wrong)).press("Space");
  await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  await expect(reply(page)).toBeFocused();
  await expect(reply(page)).toContainText(BELIEFS[wrong.belief].claim.replaceAll("`", ""));
  await expect(reply(page).getByRole("link")).toHaveAttribute("href", BELIEFS[wrong.belief].path);
  await expect(page.locator('[data-outcome="right"]')).toHaveAttribute("data-choice", right.output);
  await expect(page.locator("[data-log]")).toHaveText(right.output.split("\n"));

  await page.locator("[data-trace] > summary").press("Enter");
  await expect(page.locator("[data-code] [data-highlight]").first()).toBeVisible();
  await expect(page.locator("[data-code] .od-fate").first()).toBeVisible();
  await expectAccessible(page, "[data-practice]");

  // A second try is marked, but the first is the one that is kept.
  await button(page, "Try again").press("Enter");
  await expect(page.getByRole("radio").first()).toBeFocused();
  await expect(page.locator("[data-code] .od-fate")).toHaveCount(0);
  await answer(page);
  await page.reload();
  await expect(reply(page)).toContainText("Not quite.");

  await page.getByRole("link", { name: "Open in the playground" }).click();
  await expect(lab("playground").textarea).toHaveValue(source);
});

test("Copy link gives an address that opens the same question", async ({ page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.goto("/practice/");
  const source = await question(page).getAttribute("data-source");
  await button(page, "Copy link").click();
  await expect(page.getByText("Copied.")).toBeVisible();

  const other = await context.newPage();
  await other.goto(await page.evaluate(() => navigator.clipboard.readText()));
  await expect(question(other)).toHaveAttribute("data-source", source);
});

test("the address can change, and a bad one is explained", async ({ page }) => {
  await page.goto("/practice/#seed/ten");
  await expect(
    page.getByRole("alert").filter({ hasText: "does not name a question" }),
  ).toBeVisible();
  await expect(page).toHaveURL(
    new RegExp(`#seed/${await question(page).getAttribute("data-question")}$`),
  );
  await page.goto("/practice/#seed/4294967295");
  await expect(question(page)).toHaveAttribute("data-source", questionFor(4294967295).source);
  await expect(page.getByText("does not name a question")).toHaveCount(0);
});

test("an answer is neither marked nor saved until the program has run", async ({
  page,
  context,
  allowProblems,
}) => {
  allowProblems(/Failed to load resource/);
  await context.route("**/compile-worker*", (route) => route.abort());
  await page.goto("/practice/#seed/2");
  await page.locator("[data-choice]").first().click();
  await button(page, "See what it prints").click();
  await expect(question(page)).toContainText("Your answer has not been marked.");
  expect(await savedKeys(page)).toEqual([]);

  await context.unrouteAll();
  await button(page, "Run it again").click();
  await expect(reply(page)).toBeVisible();
  expect(await savedKeys(page)).toEqual(["option-defaults:work:choice:practice/2"]);
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("a round names a belief, and it travels in an export", async ({ page }) => {
    const held = page.locator('[data-status="held"]');
    await page.goto("/practice/");
    for (let number = 1; number <= 8; number++) {
      const heading = page.getByRole("heading", { name: `Question ${number} of 8` });
      await (number === 1 ? expect(heading).toBeVisible() : expect(heading).toBeFocused());
      await answer(page, "skips-argument");
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
      await button(page, number < 8 ? "Next question" : "Finish the round").click();
    }
    await expect(page.getByRole("heading", { name: "point to 1 mistaken belief" })).toBeFocused();
    await expect(held).toHaveAttribute("data-belief", "skips-argument");
    await expectAccessible(page, "[data-practice]");
    await button(page, "Start another round").click();
    await expect(page.getByRole("heading", { name: "Round 2 Question 1 of 8" })).toBeVisible();

    await page.goto("/progress/");
    await expect(page.getByText("8 questions answered, 1 round finished")).toBeVisible();
    await expect(page.getByText("Outside the chapters")).toHaveCount(0);
    const download = page.waitForEvent("download");
    await button(page, "Export").click();
    const buffer = readFileSync(await (await download).path());
    await page.evaluate(() => localStorage.clear());
    await page.reload();
    await expect(held).toHaveCount(0);
    const chooser = page.waitForEvent("filechooser");
    await button(page, "Import").click();
    await (await chooser).setFiles({ name: "work.json", mimeType: "application/json", buffer });
    await expect(held).toHaveAttribute("data-belief", "skips-argument");
  });
});

test("a mistake in a chapter's prediction reaches practice", async ({ page }) => {
  await page.goto("/practice/#seed/2");
  await answer(page);
  const predictions = JSON.parse(
    await page.locator("[data-practice]").getAttribute("data-practice"),
  );
  const [id, beliefs] = Object.entries(predictions)[0];
  const [output, belief] = Object.entries(beliefs)[0];

  await page.goto(`/${id.split("/")[0]}/`);
  const prediction = page.locator(`[data-prediction="${id}"]:defined`);
  await prediction
    .locator(`input[value=${JSON.stringify(output).replaceAll("\\n", "\\a ")}]`)
    .check();
  await button(prediction, "See what it prints").click();
  await page.goto("/progress/");
  await expect(page.locator(`[data-belief="${belief}"]`)).toContainText(
    "in a chapter’s prediction",
  );
});

test("the course has an ending, once the last task is done", async ({ page }) => {
  const [last, ...others] = outlineCourse()
    .flatMap(({ tasks }) => tasks)
    .map(({ id, kind }) =>
      kind === "exercise"
        ? { lab: id, field: "passed", value: true }
        : { lab: id, field: "choice", value: { output: "", right: false } },
    );
  await page.goto("/progress/");
  await save(page, others);
  await page.reload();
  await expect(button(page, "Export")).toBeEnabled();
  await expect(page.locator("[data-ending]")).toHaveCount(0);
  await save(page, [last]);
  await page.reload();
  await expect(page.locator("[data-ending]")).toContainText("You have finished the course");
  await expectAccessible(page, "[data-ending]");
});

test("every belief links to a section that exists", () => {
  for (const { path } of Object.values(BELIEFS)) {
    const [route, anchor] = path.split("#");
    const page = builtPages().find((it) => it.route === route);
    expect(page?.html().getElementById(anchor), path).toBeTruthy();
  }
});

deployed("a kept course can be practised with no network", async ({ page, site }) => {
  await page.goto(`${site.root}offline/`);
  await button(page, "Keep offline").click();
  await expect(page.locator("offline-control")).toContainText("is kept on this device");
  site.drops = () => true;
  await page.goto(`${site.root}practice/`);
  await answer(page);
});

test.describe("without JavaScript", () => {
  test.use({ javaScriptEnabled: false });

  test("fixed questions cover every belief, and hide their answers", async ({ page }) => {
    await page.goto("/practice/");
    const first = question(page).first();
    await expect(first.locator("[data-choice]").first()).toBeVisible();
    await expect(first.locator("[data-output]")).toBeHidden();
    await first.getByText("Show the answer").click();
    await expect(first.locator("[data-output]")).toBeVisible();
    const beliefs = await attributes(page.locator("[data-belief]"), "data-belief");
    expect(new Set(beliefs)).toEqual(new Set(ALL_BELIEFS));
  });
});
