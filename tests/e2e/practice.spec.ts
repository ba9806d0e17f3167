import { readFileSync } from "node:fs";
import { BELIEFS } from "../../src/practice/beliefs.ts";
import { outlineCourse } from "../../src/course/outline.ts";
import { hashOf, idInHash } from "../../src/practice/ids.ts";
import { questionWith } from "../../src/practice/look-up.ts";
import { questionFor, SEED_BELIEFS } from "../../src/practice/seeds/question.ts";
import { expectAccessible } from "./support/axe.ts";
import { builtPages } from "./support/built-pages.ts";
import { test as deployed } from "./support/deployment.ts";
import { expect, PHONE, test, TOUCH_DEVICE } from "./support/test.ts";

test.use(TOUCH_DEVICE);

// Rounds draw their questions by lot, and a failure should repeat.
test.beforeEach(({ page }) =>
  page.addInitScript(() => {
    let state = 1;
    Math.random = () => (state = (state * 48271) % 2147483647) / 2147483647;
  }),
);

const button = (page, name) => page.getByRole("button", { name, exact: true });
const question = (page) => page.locator("[data-question]");
const reply = (page) => page.locator(".predict-reply");
const savedKeys = (page) =>
  page.evaluate(() => Object.keys(localStorage).filter((key) => key.includes(":work:")));
const attributes = (locator, name) =>
  locator.evaluateAll((all, name) => all.map((it) => it.getAttribute(name)), name);

const numbered = (number) => questionWith({ kind: "question", number });
const inSight = async (page) => questionWith(idInHash(await page.evaluate(() => location.hash)));
const reach = (page) => page.getByRole("checkbox", { name: "Ask about all methods" });

/** The index of the choice of one who holds these beliefs. With none, it is the right one. */
function choiceOf({ choices, traps }, beliefs = []) {
  const held = traps.map(({ belief }) => belief).filter((belief) => beliefs.includes(belief));
  return choices.findIndex((choice) => choice.beliefs.join() === held.join());
}

async function answer(page, ...beliefs) {
  await expect(question(page)).toBeVisible();
  const shown = await inSight(page);
  const index = choiceOf(shown, beliefs);
  await page.locator("[data-choice]").nth(index).click();
  await button(page, "See what it prints").click();
  await expect(reply(page)).toContainText(
    shown.choices[index].beliefs.length > 0 ? "Not quite." : "Right.",
  );
}

async function answerByKeys(page, index) {
  await page.keyboard.press(String(index + 1));
  await page.keyboard.press("Enter");
  await expect(reply(page)).toBeFocused();
}

/** Whether all of an element is between the site's header and the foot of the window. */
const isOnScreen = (locator) =>
  locator.evaluate((element) => {
    const { top, bottom } = element.getBoundingClientRect();
    return top >= document.querySelector("header").offsetHeight && bottom <= innerHeight + 1;
  });

async function save(page, entries) {
  await page.evaluate((entries) => {
    for (const [at, entry] of entries.entries()) {
      const key = `option-defaults:work:${entry.field}:${entry.lab}`;
      localStorage.setItem(key, JSON.stringify({ version: 1, at, ...entry }));
    }
  }, entries);
}

for (const id of [
  { kind: "question", number: 16 },
  { kind: "seed", number: 2 },
]) {
  test(`${hashOf(id)} gives its question, and a wrong answer is explained`, async ({
    page,
    lab,
  }) => {
    const { source, choices } = questionWith(id);
    const wrong = choices.find(({ beliefs }) => beliefs.join() === "arrow-defers");
    const right = choices.find(({ beliefs }) => beliefs.length === 0);
    const line = source.split("\n").findIndex((it) => /^const \w+ = (?!Some)\w+\(/.test(it)) + 1;
    await page.goto(`/practice/${hashOf(id)}`);
    await expect(question(page)).toHaveAttribute("data-question", String(id.number));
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
    await expect(reply(page)).toContainText(`Line ${line}: `);
    await expect(page.locator("[data-error-line]")).toHaveAttribute("data-error-line", `${line}`);
    await expect(reply(page).getByRole("link")).toHaveAttribute(
      "href",
      BELIEFS["arrow-defers"].path,
    );
    await expect(page.locator('[data-outcome="right"]')).toHaveAttribute(
      "data-choice",
      right.output,
    );
    await expect(page.locator("[data-code] .od-fate").first()).toBeVisible();

    await button(page, `Step through line ${line}`).press("Enter");
    await expect(button(page, "Next")).toBeFocused();
    await expect(page.locator(".stepper-line")).toContainText(`Line ${line} `);
    await expect(page.locator("[data-log]")).toHaveText(right.output.split("\n"));
    await expectAccessible(page, "[data-practice]");

    // A second try is checked, but the first is the one that is kept.
    await button(page, "Try again").press("Enter");
    await expect(page.getByRole("radio").first()).toBeFocused();
    await expect(page.locator("[data-code] .od-fate")).toHaveCount(0);
    await answer(page);
    await page.reload();
    await expect(reply(page)).toContainText("Not quite.");

    await page.getByRole("link", { name: "Open in the playground" }).click();
    await expect(lab("playground").textarea).toHaveValue(source);
  });
}

test.describe("on a laptop", () => {
  test.use({ hasTouch: false, viewport: { width: 1366, height: 700 } });

  /** For each belief, the question about it that has the tallest choices, and then most code. */
  function tallestOf(kind) {
    const tallest = new Map();
    for (let number = 0; number < 1000; number++) {
      const { source, choices, traps } = questionWith({ kind, number });
      const lines = choices.flatMap(({ output }) => output.split("\n")).length;
      const size = lines * 1000 + source.length;
      for (const { belief } of traps)
        if (!(tallest.get(belief)?.size > size)) tallest.set(belief, { number, size });
    }
    const numbers = new Set([...tallest.values()].map(({ number }) => number));
    return [...numbers].map((number) => ({ kind, number }));
  }

  test("the tallest questions fit with their reply and Next, and step from its lines", async ({
    page,
  }) => {
    await page.goto("/practice/");
    for (const id of [...tallestOf("question"), ...tallestOf("seed")]) {
      const { source, choices } = questionWith(id);
      await page.goto(`/practice/${hashOf(id)}`);
      await expect(question(page)).toHaveAttribute("data-source", source);
      const most = Math.max(...choices.map(({ beliefs }) => beliefs.length));
      await answerByKeys(
        page,
        choices.findIndex(({ beliefs }) => beliefs.length === most),
      );
      expect(await isOnScreen(question(page)), hashOf(id)).toBe(true);

      const step = page.getByRole("button", { name: "Step through line" }).last();
      const [line] = (await step.textContent()).match(/\d+/);
      await step.press("Enter");
      await expect(button(page, "Next")).toBeFocused();
      await expect(page.locator(".stepper-line"), hashOf(id)).toContainText(`Line ${line} `);
    }
  });

  test("a whole round is played by keyboard, within the chapters that were worked in", async ({
    page,
  }) => {
    await page.goto("/about/");
    await save(page, [{ lab: "or/first-of-many", field: "passed", value: true }]);
    await page.goto("/practice/");
    for (let number = 1; number <= 8; number++) {
      await expect(page.getByRole("heading", { name: `Question ${number} of 8` })).toBeFocused();
      const shown = await inSight(page);
      expect(shown.source).not.toMatch(/orElse|OrElse|getOrInsert/);
      await answerByKeys(page, choiceOf(shown));
      await expect(page.locator('[data-result="right"]')).toHaveCount(number);
      await page.keyboard.press("Enter");
    }
    await expect(page.getByRole("heading", { name: "You got 8 of 8 right" })).toBeFocused();
    await page.keyboard.press("Tab");
    await expect(page.getByRole("link", { name: "Go on to chapter 3" })).toBeFocused();
    await page.keyboard.press("Tab");
    await page.keyboard.press("Enter");
    await expect(page.getByRole("heading", { name: "Question 1 of 8" })).toBeFocused();
    await expect(question(page)).toContainText("round 2");

    // Every topic of the first two chapters has now come up, so the round turns to later ones.
    await reach(page).press("Space");
    await expect(reach(page)).toBeFocused();
    await expect(question(page)).toHaveAttribute("data-source", /Else|getOrInsert|\)\.push|\|\|/);
    await page.reload();
    await expect(reach(page)).toBeChecked();
  });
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
  await page.goto("/practice/#question/ten");
  await expect(
    page.getByRole("alert").filter({ hasText: "does not name a question" }),
  ).toBeVisible();
  await expect(page).toHaveURL(
    new RegExp(`#question/${await question(page).getAttribute("data-question")}$`),
  );
  await page.goto("/practice/#seed/4294967295");
  await expect(question(page)).toHaveAttribute("data-source", questionFor(4294967295).source);
  await page.goto("/practice/#question/4294967295");
  await expect(question(page)).toHaveAttribute("data-source", numbered(4294967295).source);
  await expect(page.getByText("does not name a question")).toHaveCount(0);
});

test("an answer is neither marked nor saved until the program has run", async ({
  page,
  context,
  allowProblems,
}) => {
  allowProblems(/Failed to load resource/);
  await context.route("**/compile-worker*", (route) => route.abort());
  await page.goto("/practice/#question/2");
  await page.locator("[data-choice]").first().click();
  await button(page, "See what it prints").click();
  await expect(question(page)).toContainText("Your answer has not been checked.");
  expect(await savedKeys(page)).toEqual([]);

  await context.unrouteAll();
  await button(page, "Run it again").click();
  await expect(reply(page)).toBeVisible();
  expect(await savedKeys(page)).toEqual(["option-defaults:work:choice:practice-question/2"]);
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("a round says what to reread, and its answers are exported, reset and imported", async ({
    page,
  }) => {
    // An answer from the first generator opens the round, and links lead to two more mistakes.
    const links = ["#seed/2", "#question/81", "#question/2"];
    for (let number = 1; number <= 8; number++) {
      if (links[number - 1]) await page.goto(`/practice/${links[number - 1]}`);
      await expect(page.getByRole("heading", { name: `Question ${number} of 8` })).toBeFocused();
      expect(await isOnScreen(page.locator("#practice-heading"))).toBe(true);
      await answer(page, ...(links[number - 1] ? ["skips-argument"] : []));
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
      const next = button(page, number < 8 ? "Next question" : "Finish the round");
      expect(await isOnScreen(next)).toBe(true);
      await next.click();
    }
    const score = page.getByRole("heading", { name: "You got 5 of 8 right" });
    await expect(score).toBeFocused();
    await expect(page.locator("[data-belief]")).toContainText("In questions 1, 2 and 3, you chose");
    await expect(page.locator("[data-round-end] .primary")).toHaveAttribute(
      "href",
      BELIEFS["skips-argument"].path,
    );
    await expectAccessible(page, "[data-practice]");
    await page.getByRole("link", { name: "2", exact: true }).click();
    await expect(reply(page)).toContainText("to skip its argument");
    await expect(button(page, "Back to your score")).toBeVisible();
    await page.goBack();
    await expect(score).toBeFocused();

    await page.goto("/progress/");
    await expect(page.getByText("8 questions answered, 1 round finished")).toBeVisible();
    await expect(page.getByText("Outside the chapters")).toHaveCount(0);
    const standings = await page.locator(".standings").textContent();
    const download = page.waitForEvent("download");
    await button(page, "Export").click();
    const buffer = readFileSync(await (await download).path());
    await button(page, "Reset").click();
    await button(page, "Reset everything").click();
    await expect(page.locator("[data-practice-progress]")).toContainText("Not started");
    expect(await savedKeys(page)).toEqual([]);
    const chooser = page.waitForEvent("filechooser");
    await button(page, "Import").click();
    await (await chooser).setFiles({ name: "work.json", mimeType: "application/json", buffer });
    await expect(page.locator(".standings")).toHaveText(standings);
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

  test("fixed questions cover the beliefs of the chapters’ predictions, and hide their answers", async ({
    page,
  }) => {
    await page.goto("/practice/");
    const first = question(page).first();
    await expect(first.locator("[data-choice]").first()).toBeVisible();
    await expect(first.locator("[data-output]")).toBeHidden();
    await first.getByText("Show the answer").click();
    await expect(first.locator("[data-output]")).toBeVisible();
    const beliefs = await attributes(page.locator("[data-belief]"), "data-belief");
    expect(beliefs).toEqual(expect.arrayContaining(SEED_BELIEFS));
  });
});
